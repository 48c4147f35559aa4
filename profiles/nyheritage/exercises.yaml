# The towns are real. Every item, person, firm and collection is invented.
given:
  collection_id: XMV001
  rights: Copyright Not Evaluated; http://rightsstatements.org/vocab/CNE/1.0/

lessons:
  titles: Copy a printed title, or make up a plain one without brackets. Leave off an opening The, A or An, or half the collection would sort under T. No two items may share a title.
  names: A person goes surname first, with years if you know them and a role in parentheses if it is not obvious. An organization stays in its usual order. In an oral history the narrator is the Creator, and the interviewer is a contributor.
  dates: Dates go year first. A question mark shows a guess, and a hyphen joins the years of a span. If you cannot even guess, write unknown.
  places: Location is only for a place that the item shows or is about. Give town, county and state, with a spaced hyphen between them.
  types: Choose the broad Type first, then one Physical Format under it. Photographs and postcards are Still Image, but maps and art are Image.
  subjects: Take terms from a standard list such as the Thesaurus for Graphic Materials. A useful word that no list has goes in Description.
  rights: Every item needs one of eight standard statements, written as its name and its web address. If nobody has checked, Copyright Not Evaluated is the honest choice.
  identifiers: File Name must match the uploaded file exactly, ending included. The Identifier is usually the same name without the ending.

questions:
  - id: narrator-and-interviewer
    field: creator
    ask: A student interviews a retired lock tender about his life. Who is the Creator?
    answer: The lock tender, as Narrator
    wrong: ["The student, as Interviewer", Both of them, The library that keeps the tape]
    hint: Whose story is it?
    rule: The person interviewed is the Creator. The interviewer goes in Contributors.
  - id: publisher-and-creator
    field: publisher_of_original
    ask: A church wrote and published its own history. Where does its name go?
    answer: In Creator and in Publisher of Original
    wrong: [In Creator only, In Publisher of Original only]
    hint: Would a search of either field find it?
    rule: When the creator is also the publisher, the name goes in both fields.
  - id: a-portrait-has-no-place
    field: location
    ask: A portrait was taken against a plain backdrop in a Troy studio. What goes in Location?
    answer: Nothing
    wrong: [Troy - Rensselaer County - New York, New York, unknown]
    hint: Would someone looking for views of Troy want it?
    rule: Location is for a place that the item shows or is about, not for where it was made.

items:
  - id: canal-postcard
    name: A postcard of a canal lock
    description:
      - A color postcard of a tug and two barges in a lock. The caption reads "The Barge Canal Lock at Little Falls". That is in Herkimer County.
      - 'Printed on the back: "Photo by Oscar Lindqvist. Published by Mohawk View Co."'
      - 'Penciled below that: "about 1920". It was never mailed.'
      - You scanned it on March 4, 2019, as canal001.jpg
    answers:
      title:
        model: Barge Canal Lock at Little Falls
        hint: The card has a caption that you can copy.
      description: A tug and two barges wait in a lock. The date is estimated from a penciled note on the back.
      creator:
        model: Lindqvist, Oscar
        also: ["Lindqvist, Oscar (Photographer)"]
        hint: Who took the picture?
        rule: &surname A person goes surname first.
      publisher_of_original:
        model: Mohawk View Co.
        also: [Mohawk View Company]
        hint: Look at what is printed on the back.
        rule: Copy the publisher's name as it is printed.
      date_of_original:
        model: 1920?
        hint: The penciled note is somebody's guess.
        rule: &guess A guessed year ends in a question mark.
        traps: { "2019-03-04": That is when it was scanned. This field is about the card itself. }
      type:
        model: Still Image
        extra: [Text]
        hint: What would you call the picture side?
        rule: Postcards and photographs are Still Image.
        traps: { Physical Object: "You can hold a postcard, but Physical Object is kept for solid things such as tools." }
      physical_format:
        model: Postcards
        hint: What would you ask for in a shop?
        rule: Only one term is allowed, so choose the one for the whole item and not for its picture.
      subject:
        model: Canals; Tugboats; Barges
        extra: [Boats, Shipping, Waterways, Transportation]
        hint: What is in the picture?
      location:
        model: Little Falls - Herkimer County - New York
        hint: The caption names the town.
        rule: &place Give the town, county and state that the item shows, with a spaced hyphen between them.
      file_name: { model: canal001.jpg, hint: "Copy it exactly, with its ending." }
      date_of_digital:
        model: "2019-03-04"
        hint: When was the scan made?
        rule: &iso A date goes year, month, day.

  - id: blizzard-letter
    name: A letter from the blizzard of 1888
    description:
      - One sheet in brown ink, in German, headed "Troy, 14 March 1888" and signed Greta Kessler.
      - A translation comes with it. She tells her sister that snow in Troy (Rensselaer County) is up to the parlor windows and the collar mills are shut.
      - 'The donor, in Buffalo, says: "That is my great-grandmother. She was born in 1861 and died in 1940."'
      - The scan is a JPEG picture called kessler004.jpg
    answers:
      title: Letter from Greta Kessler to her sister, 1888-03-14
      creator:
        model: Kessler, Greta, 1861-1940
        also: ["Kessler, Greta, 1861-1940 (Author)", "Kessler, Greta, 1861-1940 (Correspondent)", "Kessler, Greta, 1861-1940 (Writer)"]
        hint: The donor told you more than her name.
        rule: A person goes surname first, with the years of birth and death when you know them.
      date_of_original: { model: "1888-03-14", rule: *iso }
      type:
        model: Text
        hint: Think of the sheet of paper, not the JPEG.
        rule: A page that is meant to be read is Text.
        traps: { Still Image: &scan "The scan is a picture, but Type describes the original, which is for reading.", Image: *scan }
      physical_format: { model: Correspondence, hint: Try searching the list for "letter". }
      subject:
        model: Blizzards; Snow
        extra: [Storms, Winter, Weather, Mills, Clothing industry]
      location:
        model: Troy - Rensselaer County - New York
        hint: Which place does she write about?
        rule: *place
        traps: { Buffalo - Erie County - New York: That is only where the donor lives. }
      language: { model: ger, hint: Describe the letter and not its translation., rule: "A language is a three-letter library code, which follows its English name." }
      file_name: kessler004.jpg

  - id: skater-portrait
    name: A portrait of a girl with skates
    description:
      - A small picture on a thin sheet of iron, a tintype. A girl stands against a plain cloth, with ice skates over her shoulder.
      - There is no caption, no photographer's mark and no writing at all.
      - 'The donor says: "It was taken in Utica, I think. When? Your guess is as good as mine." The curator puts it at about 1875, from the dress.'
      - The scan is tin012.jpg
    answers:
      title: { model: Girl with ice skates, hint: Say what you see., rule: "A made-up title is plain and short, with no brackets." }
      description: A girl stands against a plain cloth with ice skates over her shoulder. The date is estimated from her dress.
      creator:
        model: unknown
        also: [""]
        hint: Does anything say who took it?
        rule: When nobody knows the maker, write unknown or leave the field empty.
      date_of_original:
        model: 1875?
        rule: *guess
        traps: { unknown: "The curator made an estimate, and an estimate is more use than unknown." }
      type: Still Image
      physical_format:
        model: Tintypes
        rule: Choose the exact kind of photograph when you can tell it.
      subject:
        model: Girls; Ice skating
        extra: [Children, Portraits, Winter sports, Clothing & dress]
      location:
        model: ""
        hint: Does the picture show any place?
        rule: Location is for a place that the item shows or is about, not for where it was made.
      file_name: tin012.jpg

  - id: cycling-map
    name: A map for cyclists
    description:
      - A folding map titled "A Wheelman's Map of Cooperstown", in Otsego County. Red lines mark good roads, and dotted ones "walk your machine".
      - 'In the corner: "Drawn and published by the Glimmerglass Cycle Club, 1897. Printed in Albany."'
      - Your director has confirmed that it is in the public domain in the United States.
      - The scan is map003.tif
    answers:
      title: { model: Wheelman's Map of Cooperstown, rule: "Copy a printed title, without an opening The, A or An." }
      creator:
        model: Glimmerglass Cycle Club
        also: [Glimmerglass Cycle Club (Cartographer), Glimmerglass Cycle Club (Draftsman)]
        rule: An organization keeps its name in the usual order.
      publisher_of_original:
        model: Glimmerglass Cycle Club
        hint: Who published it? It does not matter that you have just typed the name.
        rule: When the creator is also the publisher, the name goes in both fields.
      date_of_original: "1897"
      type: { model: Image, extra: [Text], hint: It is a picture but not a photograph., rule: "Maps and art are Image. Still Image is for photographs and postcards." }
      physical_format: Maps
      subject:
        model: Cycling; Roads
        extra: [Bicycles & tricycles, Cyclists, Clubs, Recreation]
      location:
        model: Cooperstown - Otsego County - New York
        rule: *place
        traps: { Albany - Albany County - New York: That is only where it was printed. }
      file_name: map003.tif
      rights:
        model: No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/
        hint: Search the list for what your director said.
        rule: An item found to be in the public domain is No Copyright - United States.

  - id: glove-interview
    name: A glove maker remembers
    description:
      - 'A cassette labeled "Rosa Marchetti, interviewed by Peter Novak, June 9, 1984".'
      - She talks in English about forty years of sewing gloves in Gloversville, Fulton County. "I could tell a man's size from his handshake."
      - The tape was copied to the file glove007.mp3 in May 2016.
    answers:
      title: Rosa Marchetti Oral History Interview
      creator:
        model: Marchetti, Rosa (Narrator)
        hint: Whose story is it?
        rule: The person interviewed is the Creator, with the role (Narrator).
        traps:
          "Novak, Peter (Interviewer)": &asked He asked the questions, so he goes in Contributors. The narrator is the Creator.
          "Novak, Peter": *asked
      contributors:
        model: Novak, Peter (Interviewer)
        hint: Who else had a part, and what was it?
        rule: The interviewer is a contributor, with the role in parentheses.
      date_of_original: { model: "1984-06-09", rule: *iso }
      type: Sound
      physical_format: Oral histories
      subject:
        model: Gloves; Sewing; Factories
        extra: [Clothing industry, Leather industry, Women, Laborers, Seamstresses]
      location: { model: Gloversville - Fulton County - New York, rule: *place }
      language: eng
      file_name: glove007.mp3
      date_of_digital: { model: 2016-05, rule: "Give the date when the tape was copied, year first, and only as much as you know." }

  - id: ice-saw
    name: An ice saw
    description:
      - A steel saw five feet long, with a wooden handle and teeth as big as thumbs. The blade is stamped "Dunleavy Tool Works".
      - 'A tag says: "For cutting pond ice. This model was made from 1905 to 1915."'
      - It hangs in a museum in Kingston. Nobody knows where it was used.
      - A volunteer photographed it in 2021, as tool020.jpg
    answers:
      title: Ice saw with wooden handle
      creator:
        model: Dunleavy Tool Works
        also: [Dunleavy Tool Works (Manufacturer)]
        rule: The Creator made the original, not the photograph of it.
      date_of_original:
        model: 1905-1915
        also: [1905?-1915?]
        rule: A hyphen joins the first and last years of a span.
        traps: { "2021": That is when it was photographed. This field is about the saw. }
      type:
        model: Physical Object
        rule: A solid thing is a Physical Object.
        traps: { Still Image: The photograph only stands in for the saw. Describe the saw. }
      physical_format: Equipment and tools
      subject:
        model: Ice industry; Saws
        extra: [Equipment, Harvesting]
      location:
        model: ""
        hint: Is the saw about any place?
        rule: Where an item is kept is not its Location.
      file_name: tool020.jpg
