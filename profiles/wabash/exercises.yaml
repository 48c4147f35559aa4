# The towns are real. Every item, person, firm and collection is invented.
given:
  repository: Sycamore Bend Museum, Terre Haute, Indiana
  copyright: Digital image © 2019 Sycamore Bend Museum, Terre Haute, Indiana.
  date_digital: "2019"
  technical_metadata: image/tiff

lessons:
  titles: Use the item's own title, or write a brief one. Leave off an opening A, An or The. Only the first word and names get capitals.
  names: Writers, photographers and artists each have their own field, so no role follows a name. A person goes surname first. A publisher who is also the maker is not repeated.
  dates: A date is required, and it goes year first. "About" is written [ca. 1940], while 1907? means "probably 1907". There is no "unknown", so give a span, however wide.
  places: Coverage goes from large to small and ends with the date, with two spaced hyphens between the parts. Here a full date is spelled out.
  types: Type is broad, and every picture gets two terms, Image and Still Image. Material Type is more exact, and comes from the project's own list.
  subjects: Give one to four Subjects from a thesaurus, and one to three broad WV3 Subjects from the project's list. Words for the kind of item belong in Material Type.
  rights: The usual line names the digital copy, the year it was made and your institution's name and address. For a recording it starts with Audio file or Video.
  identifiers: The Item ID is the name of the master file. It joins your collection's code, a project word and a five-digit number with hyphens.

questions:
  - id: publisher-and-author
    field: publisher
    ask: A mining company wrote and published its own safety booklet. Where does its name go?
    answer: In Author only
    wrong: [In Publisher only, In Author and in Publisher]
    hint: This guideline does not like to say things twice.
    rule: A name that is already in Author, Photographer or Artist is not repeated in Publisher.
  - id: a-copyright-date
    field: date_original
    ask: A record gives the date C1920. What does that mean?
    answer: It was copyrighted in 1920
    wrong: [It is from about 1920, It was cataloged in 1920]
    hint: About 1920 would be written [ca. 1920].
    rule: A capital C marks a copyright date. It does not stand for "circa".
  - id: capitals
    field: title
    ask: Which title has its capitals right?
    answer: Ice storm on Main Street in Clinton
    wrong:
      [Ice Storm On Main Street In Clinton, Ice Storm on Main Street in Clinton, Ice storm on main street in clinton]
    hint: Write it as you would a sentence.
    rule: Only the first word and names get capitals.
  - id: a-recording
    field: copyright
    ask: How does the copyright line start for an MP3 of an interview?
    answer: Audio file ©
    wrong: [Digital image ©, Sound ©]
    hint: The line names the kind of digital copy.
    rule: For a recording, the line starts with Audio file in place of Digital image.

items:
  - id: bridge-postcard
    name: A postcard of a covered bridge
    description:
      - A postcard of a buggy coming out of a covered bridge. The caption reads "The old red bridge at Mecca". That is in Parke County, Indiana.
      - 'Printed on the back: "Photo by Mabel Whitlock. Published by Hoosier Card Co., Chicago."'
      - 'Penciled below that: "1912, our Sunday drive".'
      - You scanned and uploaded it on March 4, 2019, as vchs-postcards-00012.tiff
    answers:
      title: { model: Old red bridge at Mecca, hint: The card has a caption that you can copy. }
      description:
        model: Horse and buggy come out of a covered bridge. A note on the back recalls a Sunday drive.
        hint: Say what you see, in a sentence or two.
      type:
        model: Image; Still Image
        hint: What would you call the picture side?
        rule: &picture Every still picture gets two terms, Image and Still Image.
      material_type: { model: Postcards, extra: [Photographs], hint: What would you ask for in a shop? }
      photographer:
        {
          model: "Whitlock, Mabel",
          hint: Who took the picture?,
          rule: &surname "A person goes surname first, with no role.",
        }
      publisher: { model: Hoosier Card Co., also: [Hoosier Card Company], hint: Look at what is printed on the back., rule: "Give the publisher's name in full, without its town." }
      date_original:
        model: "1912"
        also: [1912?, "[ca. 1912]"]
        hint: Somebody penciled the year.
        traps: { "2019-03-04": That is when it was scanned. This field is about the card itself. }
      coverage:
        model: United States -- Indiana -- Parke County -- Mecca -- 1912
        also:
          - United States -- Indiana -- Parke County -- Mecca -- 1912?
          - United States -- Indiana -- Parke County -- Mecca -- [ca. 1912]
        hint: The caption names the town that it shows.
        rule: &place 'Give the country, state, county, town and date, with " -- " between them.'
      subject:
        model: Covered bridges; Carriages & coaches
        extra: [Horses, Roads, Transportation]
        hint: What is in the picture?
      wv3_subject:
        { model: Transportation, also: [Architecture], extra: [Architecture, Social Life], hint: What is a bridge for? }
      date_digital: { model: "2019-03-04", also: ["2019", 2019-03], hint: When was it added to the collection? }
      item_id: { model: vchs-postcards-00012.tiff, hint: Copy the name of the file exactly. }

  - id: flood-letter
    name: A letter about the flood of 1913
    description:
      - Two pages in pencil, dated March 27, 1913, and signed Edith Novak.
      - She tells her brother in Ohio that the river is in the streets of Clinton, Vermillion County. "We have the hens upstairs with us, and they are poor company."
      - It is scan number 7 in the "letters" project of the collection whose code is cpl. You are about to name the .tiff file.
    answers:
      title: Letter from Edith Novak about the flood at Clinton
      description:
        model: Edith Novak tells her brother that the river is in the streets and the hens are upstairs.
        rule: &sentence Do not start with A, An or The, and end with a period.
      type:
        model: Text
        hint: Think of the pages, not the TIFF.
        rule: A page that is meant to be read is Text.
        traps: { Still Image: "The scan is a picture, but Type describes the original, which is for reading." }
      material_type: { model: Correspondence, hint: Try searching the list for "letter". }
      author: { model: "Novak, Edith", rule: *surname }
      date_original: { model: "1913-03-27", rule: &iso "A date goes year, month, day." }
      coverage:
        model: United States -- Indiana -- Vermillion County -- Clinton -- March 27, 1913
        also: [United States -- Indiana -- Vermillion County -- Clinton -- March 1913]
        hint: In this field a full date is spelled out.
        rule: *place
      subject:
        model: Floods
        extra: [Disasters, Rivers, Chickens, Poultry]
      wv3_subject: { model: Disasters, extra: [Domestic Life, Communication, People] }
      item_id:
        model: cpl-letters-00007.tiff
        also: [cpl-letters-00007_page1.tiff]
        rule: Join the code, the project and a five-digit number with hyphens, then add the ending.

  - id: miners-photograph
    name: A photograph of miners and a mule
    description:
      - A black-and-white print of nine miners with lunch pails. In the middle stands a mule, wearing one of their caps.
      - 'Penciled on the back: "Dugger, Sullivan County. Duke''s last shift." No photographer is named.'
      - 'The donor says: "It must be about 1925. Granddad is the one holding the mule."'
      - It is kept in Terre Haute.
    given: { item_id: dcm-miners-00031.tiff }
    answers:
      title: { model: Coal miners with a mule at Dugger, hint: Say what you see. }
      description: { model: Nine miners with lunch pails pose with a mule named Duke., rule: *sentence }
      type: { model: Image; Still Image, rule: *picture }
      material_type: Photographs
      photographer:
        { model: "", hint: Does anything say who took it?, rule: "When the name is not known, the field stays empty." }
      date_original:
        model: "[ca. 1925]"
        hint: The donor is guessing.
        rule: '"About" is written in square brackets, with "ca." A question mark would mean "probably that very year".'
      coverage:
        model: United States -- Indiana -- Sullivan County -- Dugger -- [ca. 1925]
        hint: Give the place that it shows, not the place where it is kept.
        rule: *place
      subject:
        model: Coal miners; Mules
        extra: [Laborers, Working animals, Group portraits]
      wv3_subject: { model: Coal, also: [Labor], extra: [Labor, People, Business & Industry, Natural Resources] }

  - id: interurban-map
    name: A map of trolley lines
    description:
      - A pocket map titled "The electric way through Clay County", with trolley lines in red and a star at every picnic grove.
      - 'Along the foot: "Prepared and published by the Eel River Traction Company, 1909. Printed in Indianapolis."'
      - It shows the whole county, and no one town.
    given: { item_id: vchs-maps-00004.tiff }
    answers:
      title: { model: Electric way through Clay County, marking: meaning, rule: "Copy a printed title, without an opening A, An or The." }
      description: { model: Pocket map of trolley lines and picnic groves., rule: *sentence }
      type: { model: Image; Still Image, hint: A map is looked at more than it is read., rule: *picture }
      material_type: Maps
      author: { model: Eel River Traction Company, rule: An organization keeps its name in the usual order. }
      publisher:
        model: ""
        hint: You have just typed that name.
        rule: A publisher who is also the author is not repeated.
      date_original: "1909"
      coverage:
        model: United States -- Indiana -- Clay County -- 1909
        hint: Give only the parts that apply.
        rule: *place
      subject:
        model: Street railroads
        extra: [Electric railroads, Transportation, Picnic grounds]
      wv3_subject: { model: Transportation, extra: [Business & Industry] }

  - id: brickyard-interview
    name: A brick maker remembers
    description:
      - 'A cassette labeled "Hugh Dunleavy, interviewed by Nora Tanaka, Oct. 12, 1981".'
      - He describes firing the kilns at a brickyard in Brazil, Clay County, in 1936. "We baked our potatoes on the kiln door."
      - The Sycamore Bend Museum copied it to an MP3 file in 2019.
    given:
      item_id: vcpl-interview-00009.mp3
      technical_metadata: audio/mp3
      copyright: Audio file © 2019 Sycamore Bend Museum, Terre Haute, Indiana.
    answers:
      title: Interview with Hugh Dunleavy
      description: { model: Hugh Dunleavy tells Nora Tanaka about firing the kilns at a brickyard., rule: *sentence }
      type: Sound
      material_type: { model: Interviews, hint: Try searching the list for "oral history". }
      author:
        model: Dunleavy, Hugh
        extra: ["Tanaka, Nora"]
        hint: Whose story is it?
        rule: Name the person whose words these are, surname first and with no role. The interviewer may be named too.
      date_original:
        {
          model: "1981-10-12",
          rule: *iso,
          traps: { "1936": "That is the time he talks about. This field is for when the tape was made." },
        }
      coverage:
        model: United States -- Indiana -- Clay County -- Brazil -- 1936
        also: ["United States -- Indiana -- Clay County -- Brazil -- October 12, 1981"]
        extra: ["United States -- Indiana -- Clay County -- Brazil -- October 12, 1981"]
        hint: Which place and time does he talk about?
        rule: *place
      subject:
        model: Brick industry; Kilns
        extra: [Laborers, Factories, Ovens]
      wv3_subject: { model: Labor, also: [Business & Industry], extra: [Business & Industry, People] }

  - id: melon-trophy
    name: A trophy for a watermelon
    description:
      - A dented silver cup, engraved "Heaviest Watermelon, Vincennes Harvest Fair". Vincennes is in Knox County.
      - The year has been polished away.
      - 'The donor says: "That fair only ran from 1921 to 1929, so it is somewhere in there."'
      - A volunteer photographed the cup in 2019.
    given: { item_id: kcpl-objects-00002.tiff }
    answers:
      title: Trophy for the heaviest watermelon
      description: { model: Dented silver cup awarded at the Vincennes Harvest Fair., rule: *sentence }
      type:
        model: Physical Object
        rule: A solid thing is a Physical Object.
        traps: { Still Image: The photograph only stands in for the cup. Describe the cup. }
      material_type: { model: Memorabilia, hint: It is a keepsake. }
      date_original:
        model: 1921-1929
        also: ["[ca. 1921-1929]", 1920s, 192-?]
        hint: You do know which years it must fall between.
        rule: When the date is not known, give a span that must include it.
      coverage:
        {
          model: United States -- Indiana -- Knox County -- Vincennes -- 1921-1929,
          also:
            [
              "United States -- Indiana -- Knox County -- Vincennes -- [ca. 1921-1929]",
              United States -- Indiana -- Knox County -- Vincennes -- 1920s,
              United States -- Indiana -- Knox County -- Vincennes -- 192-?,
            ],
          rule: *place,
        }
      subject:
        model: Watermelons; Fairs
        extra: [Awards, Contests, Melons, Agricultural exhibitions]
      wv3_subject: { model: Agriculture, also: [Social Life], extra: [Social Life] }
