title: South Carolina Digital Library time periods
source: South Carolina Digital Library
# The first three are spaced as the guideline prints them, since harvesters match them exactly.
terms:
  - label: Classic Antiquity (700BC -600AD)
    definition: The ancient world of Greece and Rome.
    variants: [Classic Antiquity, Classical Antiquity]
    everyday: [ancient, Greek, Roman]
  - label: Medieval Europe (600 – 1300 AD)
    definition: Europe between the ancient world and the Renaissance.
    variants: [Medieval Europe]
    everyday: [Middle Ages, Dark Ages]
  - label: Renaissance Europe (1300 – 1600)
    definition: Europe's revival of art and learning, and its first voyages to America.
    variants: [Renaissance Europe, Renaissance]
    everyday: [Reformation, exploration]
  - label: Colonial Period (1600-1764)
    definition: The years of European settlement, before the quarrel with Britain.
    variants: [Colonial Period]
    everyday: [colony, settlers, Lords Proprietors]
  - label: Colonial Unrest, American Revolution, & New Republic (1765-1789)
    definition: From the Stamp Act through the war for independence to the Constitution.
    variants: ["Colonial Unrest, American Revolution, & New Republic"]
    everyday: [Revolutionary War, independence, patriots, loyalists]
  - label: Early Republic & War of 1812 (1790-1815)
    definition: The nation's first decades, ending with a second war against Britain.
    variants: [Early Republic & War of 1812]
    everyday: [Federal period]
  - label: Antebellum South (1816-1860)
    definition: The decades of plantation slavery that led up to the Civil War.
    variants: [Antebellum South, Antebellum]
    everyday: [before the Civil War, slavery, plantation, nullification]
  - label: U.S. Civil War (1861-1865)
    definition: The war between the Union and the Confederacy.
    variants: [U.S. Civil War, Civil War, American Civil War]
    everyday: [Confederacy, Confederate, Fort Sumter, War Between the States]
  - label: Reconstruction (1866-1877)
    definition: The rebuilding of the South after the Civil War and the end of slavery.
    variants: [Reconstruction]
    everyday: [after the Civil War, freedmen]
  - label: Industry & the Gilded Age (1878-1889)
    definition: Years of fast-growing railroads, mills and fortunes.
    variants: [Industry & the Gilded Age, Gilded Age]
    everyday: [Victorian, industrialization]
  - label: Turn of the Century (1890-1913)
    definition: The years on either side of 1900.
    variants: [Turn of the Century]
    everyday: [Progressive Era, Edwardian, Spanish-American War]
  - label: World War I (1914-1918)
    definition: The years of the First World War, at home or abroad.
    variants: [World War I, World War 1, World War One, First World War, WWI, WW1, Great War]
    everyday: [doughboys, trenches]
  - label: Jazz Age (1919-1929)
    definition: The years from the end of the First World War to the stock market crash.
    variants: [Jazz Age, Roaring Twenties]
    everyday: [twenties, Prohibition, flappers]
  - label: Great Depression (1930-1938)
    definition: The years of failed banks, lost jobs and the New Deal.
    variants: [Great Depression]
    everyday: [thirties, New Deal, WPA]
  - label: World War II (1939-1945)
    definition: The years of the Second World War, at home or abroad.
    variants: [World War II, World War 2, World War Two, Second World War, WWII, WW2]
    everyday: [Holocaust, Pearl Harbor, D-Day]
  - label: Post-War America (1946-1954)
    definition: The years just after the Second World War.
    variants: [Post-War America, Postwar America]
    everyday: [Korean War, baby boom, Cold War]
  - label: Civil Rights Era (1955-1969)
    definition: The years of the movement against segregation.
    variants: [Civil Rights Era]
    everyday: [sixties, desegregation, integration, sit-ins, Vietnam War]
  - label: The Modern State (1970-present)
    definition: Everything from 1970 on.
    variants: [The Modern State, Modern State]
    everyday: [today, recent, contemporary, seventies, eighties, nineties]
