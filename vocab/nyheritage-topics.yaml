title: New York Heritage Topics
source: New York Heritage, Metadata Dictionary and Usage Guide, Appendix E. The definitions here are Fieldwise's own.
terms:
  - label: Agriculture
    definition: Farms and farming, with their workers, animals, buildings and tools.
    everyday: [farm, homestead, crops, harvest, threshing, livestock, dairy, orchard, seed, farming, farmers, barns]
  - label: Architecture
    definition: Buildings and building styles, and the drawings and writings of architects.
    everyday: [buildings, houses, architect, blueprints]
  - label: Arts & Entertainment
    definition: Literature, art, music, performance and popular culture.
    everyday: [music, theater, plays, paintings, sculpture, literature, exhibits, comic books, games, toys, movies]
  - label: Business & Industry
    definition: Companies, shops and factories, and what they made, sold and kept.
    everyday: [stores, shops, factory, mill, company, main street, advertising, auctions, logging, mining, hotels,
      restaurants, banks]
  - label: Community & Events
    definition: Local groups, celebrations and the shared life of a town.
    everyday: [parades, fairs, festivals, celebrations, clubs, newspapers, weddings, fires, firefighters, libraries]
  - label: Daily Life
    definition: Home and family life, chores, clothing and holidays.
    everyday: [home, family, household, cooking, recipes, gardening, children, clothing, holidays, food]
  - label: Education
    definition: Schools and colleges, and their teachers and students.
    everyday: [schools, college, university, teachers, students, yearbooks, commencement]
  - label: Environment & Nature
    definition: Landscapes, conservation and natural disasters.
    everyday: [landscape, scenery, gardens, conservation, wildlife, weather, floods, storms, lakes, rivers, mountains,
      forests]
  - label: Ethnic Groups
    definition: People identified by ethnicity, and what immigrants brought. Name the group in each item's Subject too.
    everyday: [immigrants, Native Americans, African Americans, ethnicity, archaeology, Irish, Italian, Polish,
      Jewish, Latino]
  - label: Geography & Maps
    definition: Maps, atlases, travel writing and bird's-eye views.
    everyday: [atlases, travel, guidebooks, travelogues, bird's-eye views]
  - label: Government, Law & Politics
    definition: Officials, elections, courts, laws and civic action at any level.
    everyday: [elections, campaigns, courts, legislation, town council, civil rights, suffrage, politicians, police,
      slavery, abolition]
  - label: Medicine, Science & Technology
    definition: Health care, research and inventions.
    everyday: [hospitals, doctors, nurses, health, inventions, research, prescriptions]
  - label: Military & War
    definition: The armed forces, wars, veterans and the home front.
    everyday: [soldiers, veterans, army, navy, medals, weapons, Civil War, World War, WWI, WWII]
  - label: People
    definition: Portraits and life stories of individuals, families and groups.
    everyday: [portraits, diaries, oral histories, obituaries, wills, genealogy, biography, women, men]
  - label: Philosophy & Religion
    definition: Faiths and philosophies, and their services, buildings and records.
    everyday: [churches, synagogues, mosques, clergy, congregations, cemeteries, missionaries, funerals]
  - label: Recreation & Sports
    definition: Sports, hobbies, parks and outings.
    everyday: [teams, athletes, baseball, hobbies, parks, picnics, camps, vacations, fishing, hunting, skiing,
      boating, tourism]
  - label: Transportation
    definition: Ways of getting about, and the roads, bridges and stations built for them.
    everyday: [trains, railroads, cars, boats, canals, trolleys, airplanes, wagons, bridges, highways, ships,
      aviation, buses]
  - label: Work & Labor
    definition: People at their jobs, and unions.
    everyday: [workers, unions, strikes, jobs, occupations]
