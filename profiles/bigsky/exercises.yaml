# The towns are real. Every item, person, firm and collection is invented.
given:
  contributing_institution: Antelope Butte Museum
  digital_collection: Practice Collection
  rights: http://rightsstatements.org/vocab/CNE/1.0/
  digitization_specifications: Flatbed scanner, 600 ppi, 24-bit color.
  digital_format: image/jpeg

lessons:
  titles: Take the title from the item, opening article and all. If it has none, write a phrase that identifies it. That needs no brackets.
  names: A person goes surname first, with years if you know them. A contributor's role follows a comma, in small letters. If you do not know the maker, leave the field empty.
  dates: Date Original takes only digits and hyphens, so that it can be searched. A guess goes in Date (unknown or estimated). One of the two is required, both may be used, and a wide guess beats "unknown".
  places: Geographic Coverage is required when you know it. Give the town and state that the item shows, and never mind where it was published.
  types: Every still picture is Image here, but a scan of writing is Text. Genre is more exact. Use the short list if you can, and Genre (AAT) when nothing on it fits.
  subjects: There are four Subject fields, and at least one is required. Three take thesaurus terms and are preferred. Local names go in Subject (Keyword).
  rights: Rights Management holds the web address of a standard statement or license. Wording of your own will not do.
  identifiers: File Name is how CONTENTdm finds the file for a record. Give it exactly, with its ending and without its folder.

questions:
  - id: a-local-name
    field: subject_keyword
    ask: Everyone in town calls a certain hill "Dutchman's Hat". No thesaurus has it. Where does it go?
    answer: In Subject (Keyword)
    wrong: [In Subject (TGM), In Subject (LCSH), In Genre (AAT)]
    hint: Three of the four Subject fields are tied to a thesaurus.
    rule: Local names and words of your own go in Subject (Keyword).
  - id: nothing-on-the-list
    field: genre
    ask: You are describing a saddle. Nothing on the short list of genres fits. What do you do?
    answer: Give a term in Genre (AAT)
    wrong: [Leave both genre fields empty, Choose photographs, Add a word to the short list]
    hint: One of the two genre fields is required.
    rule: When the short list has nothing, take a term from Getty's thesaurus for Genre (AAT).

items:
  - id: rodeo-postcard
    name: A postcard of a bucking horse
    description:
      - A postcard of a rider parting company with a horse. The caption reads "The Short Ride, Miles City Roundup". Miles City is in Montana.
      - 'Printed on the back: "Photo by Nora Dunleavy, July 4, 1916. Printed in Minneapolis."'
      - You scanned it in March 2019, as rodeo003.jpg
    answers:
      title:
        model: The Short Ride, Miles City Roundup
        also: [The Short Ride]
        marking: meaning
        hint: The card has a caption that you can copy.
        rule: &title Copy the item's own title as it stands, with its opening article.
      description:
        { model: A rider is thrown from a bucking horse at a rodeo., hint: "Say what you see, in a sentence or two." }
      creator:
        model: Dunleavy, Nora
        also: ["Dunleavy, Nora, photographer"]
        hint: Who took the picture?
        rule: &surname A person goes surname first.
      type: { model: Image, hint: What would you call the picture side?, rule: &picture Every still picture is Image. }
      genre: { model: postcards, extra: [photographs], hint: What would you ask for in a shop? }
      date_original:
        model: "1916-07-04"
        hint: Look at what is printed on the back.
        rule: &iso A date goes year, month, day, as far as you know it.
        traps: { 2019-03: That is when it was scanned. This field is about the card itself. }
      subject_tgm:
        model: Rodeos; Horses
        extra: [Cowboys, Broncos, Horseback riding, Accidents]
        hint: What is in the picture?
      geographic_coverage:
        model: Miles City, Montana
        also: ["Miles City, Custer County, Montana"]
        extra: ["Custer County, Montana", Montana]
        hint: The caption names the town.
        rule: &place Give the town and state that the item shows or is about.
        traps: { "Minneapolis, Minnesota": That is only where it was printed. }
      file_name: { model: rodeo003.jpg, hint: "Copy it exactly, with its ending." }
      digital_format: { model: image/jpeg, hint: What kind of file is the scan? }
      date_digitized: { model: 2019-03, hint: When was the scan made?, rule: *iso }

  - id: homestead-letter
    name: A homesteader writes home
    description:
      - Two pages in German, dated January 19, 1912, and signed Oscar Kessler.
      - A translation comes with it. He describes his first winter on a claim at Havre, Montana. "The wind stopped on Tuesday and we all fell over."
      - The donor, in Billings, says that he was born in 1884 and died in 1961.
      - The scan is a JPEG picture called kessler001.jpg
    answers:
      title: Letter from Oscar Kessler about his first winter at Havre
      description: Oscar Kessler describes the wind and cold of his first winter on a homestead claim.
      creator:
        model: Kessler, Oscar, 1884-1961
        also: ["Kessler, Oscar, 1884-1961, author"]
        hint: The donor told you more than his name.
        rule: A person goes surname first, with the years of birth and death when you know them.
      type:
        model: Text
        hint: Think of the pages, not the JPEG.
        rule: A page that is meant to be read is Text.
        traps: { Image: "The scan is a picture, but Type describes the original, which is for reading." }
      genre: letters
      date_original: { model: "1912-01-19", rule: *iso }
      subject_tgm:
        model: Homesteading; Winter
        extra: [Frontier & pioneer life, Winds, Weather, Immigrants, Farming]
      geographic_coverage:
        { model: "Havre, Montana", extra: ["Hill County, Montana", Montana], rule: *place, traps: { "Billings, Montana": That is only where the donor lives. } }
      language:
        {
          model: deu,
          hint: Describe the letter and not its translation.,
          rule: "A language is its three-letter ISO 639-3 code, which here follows the language's own name.",
        }
      file_name: kessler001.jpg

  - id: sheep-photograph
    name: A photograph of sheep in town
    description:
      - A black-and-white print of a main street filled from wall to wall with sheep. One automobile is stranded among them.
      - 'Penciled on the back: "Big Timber, Mont." There is no caption, date or photographer.'
      - A volunteer who knows cars puts it at about 1915.
    given: { file_name: sheep021.jpg }
    answers:
      title: { model: Sheep surround an automobile in Big Timber, hint: Say what you see. }
      description: A band of sheep fills the main street around a stranded automobile. The date is estimated from the car.
      creator:
        { model: "", hint: Does anything say who took it?, rule: "When the maker is not known, the field stays empty." }
      type: { model: Image, rule: *picture }
      genre: photographs
      date_original:
        {
          model: "",
          also: ["1915"],
          hint: Is the volunteer sure?,
          rule: "A guess goes in Date (unknown or estimated). Date Original stays empty, or has the bare year as well.",
        }
      date_estimated: { model: Circa 1915, rule: 'An estimate starts with "Circa".' }
      subject_tgm:
        model: Sheep; Automobiles
        extra: [Herding, Livestock, Commercial streets, Shepherds]
      geographic_coverage:
        { model: "Big Timber, Montana", also: ["Big Timber, Sweet Grass County, Montana"], extra: ["Sweet Grass County, Montana", Montana], rule: *place }

  - id: claims-map
    name: A map of mining claims
    description:
      - A printed map titled "A Map of the Copper Claims of Butte". The claims overlap like spilled cards, with names such as Last Dollar and Mother-in-Law.
      - 'In the corner: "By the Silver Bow Survey Company. Engraved by Henry Novak. Chicago, 1899."'
      - The museum has confirmed that it is in the public domain in the United States.
    given: { file_name: map008.jpg }
    answers:
      title: { model: A Map of the Copper Claims of Butte, marking: meaning, rule: *title }
      description: Shows the names and boundaries of overlapping mining claims.
      creator: { model: Silver Bow Survey Company, rule: An organization keeps its name in the usual order. }
      contributors:
        model: Novak, Henry, engraver
        also: ["Novak, Henry"]
        hint: Who had the smaller part?
        rule: A contributor goes surname first, and the role follows a comma.
      type: { model: Image, hint: A map is looked at more than it is read., rule: *picture }
      genre: maps
      date_original: "1899"
      subject_tgm:
        model: Copper mining
        extra: [Miners, Boundaries, Minerals]
      geographic_coverage:
        {
          model: "Butte, Montana",
          also: ["Butte, Silver Bow County, Montana"],
          extra: ["Silver Bow County, Montana", Montana],
          rule: *place,
          traps: { "Chicago, Illinois": That is only where it was published. },
        }
      rights:
        model: http://rightsstatements.org/vocab/NoC-US/1.0/
        rule: An item found to be in the public domain in this country is No Copyright - United States.

  - id: lookout-interview
    name: A fire lookout remembers
    description:
      - 'A cassette labeled "Mabel Lindqvist, interviewed by Louis Tanaka, Aug. 8, 1983".'
      - She recalls, in English, three summers in a fire tower at Libby, Montana. "In lightning you sat on a stool with glass feet and thought about your life."
      - The tape was copied to the file lookout002.mp3
    given: { digitization_specifications: "Cassette deck, 48 kHz, 24-bit WAV master." }
    answers:
      title: Interview with Mabel Lindqvist
      description: Mabel Lindqvist recalls three summers as a fire lookout.
      creator:
        model: Lindqvist, Mabel
        also: ["Lindqvist, Mabel, interviewee", "Lindqvist, Mabel, narrator"]
        hint: Whose story is it?
        rule: The creator is whoever is chiefly responsible for the content, here the person telling the story.
        traps:
          {
            "Tanaka, Louis": &asked "He asked the questions, which makes him a contributor.",
            "Tanaka, Louis, interviewer": *asked,
          }
      contributors:
        {
          model: "Tanaka, Louis, interviewer",
          also: ["Tanaka, Louis"],
          rule: "A contributor goes surname first, and the role follows a comma.",
        }
      type: Sound
      genre: sound recordings
      date_original: { model: "1983-08-08", rule: *iso }
      subject_tgm:
        model: Forest fires; Lightning
        extra: [Watchtowers, Fire prevention, Forestry, Women]
      geographic_coverage: { model: "Libby, Montana", extra: ["Lincoln County, Montana", Montana], rule: *place }
      file_name: lookout002.mp3
      digital_format:
        { model: audio/mpeg, hint: The registered name is not the file's ending., rule: An MP3 file is audio/mpeg. }

  - id: branding-iron
    name: A branding iron
    description:
      - A branding iron three feet long, ending in a letter K that lies on its back. Getty's thesaurus has the term "branding irons".
      - 'The donor says: "The blacksmith Walter Pell made it about 1890, for our ranch at Dillon, Montana. We always called that brand the Lazy K."'
      - A volunteer photographed it in 2021, as iron005.jpg
    given: { digitization_specifications: "Digital camera, 24-bit color." }
    answers:
      title: Lazy K branding iron
      description: Hand-forged branding iron from a ranch at Dillon.
      creator: { model: "Pell, Walter", rule: "The creator made the original, not the photograph of it." }
      type:
        model: Physical Object
        rule: A solid thing is a Physical Object.
        traps: { Image: The photograph only stands in for the iron. Describe the iron. }
      genre:
        {
          model: "",
          hint: Does anything on the short list fit?,
          rule: "When nothing on the short list fits, use Genre (AAT) instead.",
        }
      genre_aat: { model: branding irons, hint: The description gives the term., rule: "Copy a thesaurus term exactly. Most are plural." }
      date_estimated: { model: Circa 1890, rule: 'An estimate starts with "Circa".' }
      subject_keyword:
        model: Lazy K brand
        extra: [Cattle brands, Ranching, Blacksmithing, Livestock]
        hint: Which name would only local people know?
      geographic_coverage: { model: "Dillon, Montana", extra: ["Beaverhead County, Montana", Montana], rule: *place }
      file_name: iron005.jpg
