# The towns are real. Every item, person, firm and collection is invented.
lessons:
  titles: Title is the one required field. Copy it or make one up, with capitals only for the first word and names. Drop an opening article unless the title needs it. A subtitle follows a spaced colon.
  names: A person goes surname first, with no title and no role. Who did what is told in Description. If you do not know the maker, leave the field empty.
  dates: Dates go year first. A guess ends in a question mark, and a span has the word "to" in it. Date Created is only for a date that differs from Date Published. If you cannot guess, leave it empty.
  places: A town or other well-known place goes in Subject (LCSH), as a heading such as Owego (N.Y.). Location is for a spot too small to have a heading.
  types: Material Type comes from the Dublin Core list. A photograph may be Image or Still Image, as long as a collection sticks to one. Details of the original go in Description.
  subjects: Each thesaurus has a Subject field of its own, and your own words go in Keywords. Two hyphens, with no spaces, join the parts of a heading.
  rights: Rights holds the web address of one standard statement, and nothing else. A Creative Commons license has its own field.
  identifiers: A standard number is best, and ISBN, ISSN and ISMN each have a field. Their last digit is a check, so copy with care. Otherwise a file name with its ending will do.

questions:
  - id: a-town
    field: location
    ask: A photograph shows the main street of Owego. Where does the town go?
    answer: In Subject (LCSH)
    wrong: [In Location, In Notes, In Keywords]
    hint: The Library of Congress has a heading for it.
    rule: A place with a subject heading goes in Subject (LCSH). Location is for spots that have none.
  - id: your-own-words
    field: keywords
    ask: A menu offers "spiedies", a local dish. Suppose that no thesaurus has the word. Where does it go?
    answer: In Keywords
    wrong: [In Subject (LCSH), In Subject (AAT), Nowhere]
    hint: Each Subject field is tied to one thesaurus.
    rule: Words that come from no standard list go in Keywords.
  - id: a-license
    field: rights
    ask: An artist shares a drawing under a Creative Commons license. Which field takes the license?
    answer: License
    wrong: [Rights, Notes, Description]
    hint: Rights takes only the statements from RightsStatements.org.
    rule: A Creative Commons license goes in License.
  - id: a-file-name
    field: identifier
    ask: An item has no standard number. Which would do as its Identifier?
    answer: carousel014.tiff
    wrong: [carousel014, scan, Box 3]
    hint: It must lead to exactly one file.
    rule: A unique file name will do, with its ending.

items:
  - id: carousel-postcard
    name: A postcard of a carousel
    description:
      - A color postcard of children on a carousel. The caption reads "The merry-go-round at Endicott".
      - 'Printed on the back: "Photo by Clara Ferreira". Penciled below that: "issued about 1925".'
      - Nobody has looked into its copyright.
      - You scanned it on March 4, 2019, as carousel014.tiff
    answers:
      title: { model: Merry-go-round at Endicott, hint: The card has a caption that you can copy. }
      description:
        {
          model: "Children ride a carousel. Original format: 1 postcard : color.",
          hint: "Say what you see, and what the original is.",
        }
      material_type:
        model: Still Image
        also: [Image]
        extra: [Image]
        hint: What would you call the picture side?
        rule: &picture A still picture is Still Image or Image.
      creator:
        {
          model: "Ferreira, Clara",
          hint: Who took the picture?,
          rule: &surname "A person goes surname first, with no title or role.",
        }
      date_published:
        model: 1925?
        hint: The penciled note is somebody's guess.
        rule: &guess A guessed year ends in a question mark.
        traps: { "2019-03-04": That is when it was scanned. This field is about the card itself. }
      subject_lcsh:
        model: Merry-go-round ; Endicott (N.Y.)
        extra: [Amusement rides, Children, Parks]
        hint: "What is in the picture, and where?"
      rights:
        model: http://rightsstatements.org/vocab/CNE/1.0/
        hint: Has anyone checked?
        rule: When nobody has checked, the statement is Copyright Not Evaluated.
      identifier: { model: carousel014.tiff, hint: "The name of the file will do, with its ending." }
      digital_format: { model: image/tiff, hint: What kind of file is the scan? }
      date_digital: { model: "2019-03-04", hint: When was the scan made?, rule: &iso "A date goes year, month, day." }

  - id: cigar-letter
    name: A letter about a strike
    description:
      - One handwritten page in French, dated July 2, 1890, and signed "Dr. Louis Pell".
      - A translation comes with it. He tells a cousin that the cigar makers of Binghamton are on strike. "For once the town smells of nothing but the river."
      - It was never published. The scan is a TIFF picture.
    answers:
      title: Letter from Louis Pell about the cigar makers' strike
      material_type:
        model: Text
        hint: Think of the page, not the TIFF.
        rule: A page that is meant to be read is Text.
        traps:
          {
            Still Image: &scan "The scan is a picture, but this field describes the original, which is for reading.",
            Image: *scan,
          }
      creator: { model: "Pell, Louis", hint: He signed more than his name., rule: *surname }
      date_created: { model: "1890-07-02", rule: *iso }
      date_published: { model: "", rule: An item that was never issued to the public has no Date Published. }
      subject_lcsh:
        model: Strikes and lockouts ; Cigar makers ; Binghamton (N.Y.)
        extra: [Labor disputes, Tobacco workers]
      language:
        {
          model: French,
          hint: Describe the letter and not its translation.,
          rule: A language is written out by its English name.,
        }
      digital_format: { model: image/tiff, rule: "A media type has two parts, with a slash between them." }

  - id: shoe-photograph
    name: A photograph of a giant shoe
    description:
      - A black-and-white snapshot of a parade float shaped like a work boot, with a brass band sitting inside it.
      - 'Penciled on the back: "Johnson City". There is no caption, date or photographer.'
      - 'The donor says: "They used that float from 1934 to 1938, and then the mice got it."'
      - Nobody has looked into its copyright.
    answers:
      title:
        {
          model: Parade float shaped like a boot,
          hint: Say what you see.,
          rule: "Make up a plain, brief title. Untitled is only for an item that is really called that.",
        }
      description: "A brass band rides in a float shaped like a work boot. Original format: 1 photograph : black and white."
      material_type: { model: Still Image, also: [Image], extra: [Image], rule: *picture }
      creator:
        { model: "", hint: Does anything say who took it?, rule: "When the maker is not known, the field stays empty." }
      date_created:
        model: 1934 to 1938
        also: [1934? to 1938?]
        hint: You do know which years it must fall between.
        rule: A span has the word "to" between its years.
      subject_lcsh:
        model: Parade floats ; Johnson City (N.Y.)
        extra: [Brass bands, Boots, Shoes, Musicians]
      rights:
        {
          model: "http://rightsstatements.org/vocab/CNE/1.0/",
          rule: "When nobody has checked, the statement is Copyright Not Evaluated.",
        }

  - id: canal-map
    name: A map for boatmen
    description:
      - 'An engraved map. Its title is "The Chenango Canal", and below that, smaller, "a guide for boatmen".'
      - 'In the corner: "Surveyed by Samuel Whitlock. Engraved by Henry Kessler. Utica, 1852." The surveyor was chiefly responsible.'
      - The library has confirmed that it is in the public domain in the United States.
    answers:
      title:
        model: "Chenango Canal : a guide for boatmen"
        marking: meaning
        hint: It has a title and a subtitle.
        rule: Drop the opening article, and put a space, a colon and a space before the subtitle.
      description:
        {
          model: "Surveyed by Samuel Whitlock and engraved by Henry Kessler. Original format: 1 map.",
          hint: This is the place to say who did what.,
        }
      material_type:
        {
          model: Still Image,
          also: [Image],
          extra: [Image],
          hint: A map is looked at more than it is read.,
          rule: *picture,
        }
      creator: { model: "Whitlock, Samuel", rule: *surname }
      contributor: { model: "Kessler, Henry", hint: Who had the smaller part?, rule: *surname }
      date_created:
        {
          model: "",
          hint: Is there a date apart from that of publication?,
          rule: Date Created is only for a date that differs from Date Published.,
        }
      date_published: "1852"
      subject_lcsh:
        model: Chenango Canal (N.Y.)--Maps
        extra: [Inland navigation, Waterways]
      rights:
        model: http://rightsstatements.org/vocab/NoC-US/1.0/
        rule: An item found to be in the public domain is No Copyright - United States.

  - id: spiedie-interview
    name: A cook remembers
    description:
      - 'A cassette labeled "Rosa Marchetti, interviewed by Walter Okafor, Nov. 15, 1978". It was never published.'
      - She talks in English and Italian about grilling spiedies outside the shoe factories. She will not give the recipe.
      - Her family keeps the copyright, with all rights reserved. The tape was copied to a file in May 2016.
    answers:
      title: Interview with Rosa Marchetti
      description:
        {
          model: "Walter Okafor interviews Rosa Marchetti about selling spiedies to shoe workers. Original format: 1 cassette.",
          hint: This is the place to say who did what.,
        }
      material_type: Sound
      creator:
        model: Marchetti, Rosa
        hint: Whose story is it?
        rule: Name the person whose words these are. Her role is told in Description, not after her name.
        traps: { "Okafor, Walter": "He asked the questions, which makes him a contributor." }
      contributor: { model: "Okafor, Walter", rule: *surname }
      date_created: { model: "1978-11-15", rule: *iso }
      keywords:
        model: Spiedies
        extra: [Grilling, Cooking, Street food, Shoe factories, Italian Americans]
        hint: Which local word would people search for?
      language: { model: English ; Italian, rule: Write out each language by its English name. }
      rights:
        {
          model: "http://rightsstatements.org/vocab/InC/1.0/",
          rule: An item whose owner keeps all rights is In Copyright.,
        }
      date_digital:
        { model: 2016-05, rule: "Give the date when the tape was copied, year first, and only as much as you know." }

  - id: time-clock
    name: A factory time clock
    description:
      - An oak time clock with a brass lever. It still rings when you pull it.
      - 'Its plate reads "The Susquehanna Recorder Company".'
      - There is no date, and the curator will not risk a guess.
      - A student photographed it on September 14, 2021, as clock002.jpg
    answers:
      title: Oak factory time clock
      material_type:
        model: Physical Object
        rule: A solid thing is a Physical Object.
        traps: { Still Image: &stand The photograph only stands in for the clock. Describe the clock., Image: *stand }
      creator:
        {
          model: Susquehanna Recorder Company,
          rule: 'An organization keeps its usual order, without an opening "The".',
        }
      date_created:
        { model: "", hint: Can anyone even guess?, rule: "When there is not even a guess, the date stays empty." }
      subject_lcsh:
        model: Time clocks
        extra: [Timekeeping, Factories, Hours of labor]
      identifier: { model: clock002.jpg, rule: "A file name will do, with its ending." }
      digital_format:
        { model: image/jpeg, rule: "A media type has two parts, and the second is not always the file's ending." }
      date_digital: { model: "2021-09-14", rule: *iso }
