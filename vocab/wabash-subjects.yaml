title: Wabash Valley broad topics
source: Wabash Valley Visions and Voices
terms:
  - label: Agriculture
    definition: Growing crops and raising animals.
    variants: [Farming]
    everyday: [farm, crops, livestock, cattle, harvest, corn, tractor, orchard, barn]
  - label: Architecture
    definition: Buildings and other structures, and how they were designed.
    everyday: [building, house, courthouse, bridge, monument, construction]
  - label: Business & Industry
    definition: Making, buying and selling things.
    everyday: [store, shop, factory, mill, bank, company, hotel, restaurant, commerce, manufacturing, brewery]
  - label: Coal
    definition: Coal mines and the people and towns that lived by them.
    everyday: [mine, mining, miners, pit, tipple]
  - label: Communication
    definition: The ways that news and messages travel.
    everyday: [mail, post office, telephone, telegraph, radio, television, newspaper, press]
  - label: Court Records
    definition: Papers from trials and other business of the courts.
    everyday: [trial, lawsuit, judge, legal, probate, will, crime]
  - label: Disasters
    definition: Sudden events that did great harm, natural or not.
    everyday: [flood, fire, tornado, storm, explosion, wreck, accident]
  - label: Domestic Life
    definition: Everyday life at home.
    everyday: [home, family, cooking, housework, children, garden, sewing, pets]
  - label: Education
    definition: Schools and colleges, their teachers and their students.
    everyday: [school, college, university, teacher, student, class, graduation, library]
  - label: Famous Hoosiers
    definition: People from Indiana who became widely known.
    everyday: [celebrity, notable, well known, Debs, Dreiser]
  - label: Labor
    definition: Work, workers and their unions.
    variants: [Labour]
    everyday: [union, strike, workers, job, employment, wages]
  - label: Native Americans
    definition: The first peoples of this land and their descendants.
    variants: [American Indians]
    everyday: [indigenous, tribe, Miami, Wea, Shawnee, Potawatomi]
  - label: Natural Resources
    definition: Land, water, woods and wildlife, and the use made of them.
    everyday: [nature, river, lake, forest, timber, oil, quarry, park, wildlife]
  - label: People
    definition: Individuals or groups, when the item is chiefly about who they were.
    everyday: [portrait, person, man, woman, biography, genealogy, immigrants]
  - label: Politics
    definition: Elections, parties and government.
    everyday: [election, campaign, government, mayor, president, voting, suffrage, police]
  - label: Religion
    definition: Faith, worship and religious communities.
    everyday: [church, synagogue, mosque, clergy, nuns, baptism, worship, funeral, cemetery]
  - label: Social Life
    definition: What people did together for company and fun.
    everyday: [party, parade, festival, fair, club, wedding, picnic, dance, music, theater, circus, art, holidays,
      Christmas]
  - label: Sports
    definition: Games, athletes and teams.
    variants: [Athletics]
    everyday: [basketball, baseball, football, team, race, game, fishing, hunting]
  - label: Transportation
    definition: The ways that people and goods get from place to place.
    variants: [Transport]
    everyday: [train, railroad, car, road, canal, boat, streetcar, airplane, bus, depot, trolley, interurban, airport]
  - label: The Underground Railroad
    definition: The secret routes and helpers by which people escaped slavery.
    variants: [Underground Railroad]
    everyday: [slavery, abolition, freedom seekers]
  - label: Wars & Conflicts
    definition: Wars and the people who served in them or lived through them.
    everyday: [military, soldier, army, navy, veteran, battle, Civil War, World War, WWI, WWII]
