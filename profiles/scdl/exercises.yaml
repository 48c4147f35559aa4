# The towns are real, and so is the library, which must come from the list. Every item, person and firm is invented.
given:
  contributing_institution: Georgetown County Library
  digital_collection_name: Practice Collection
  identifier: https://example.org/practice/id/1
  rights: Copyright status undetermined. For more information, contact Georgetown County Library, Georgetown, SC.

lessons:
  titles: Copy the item's own title just as it stands, opening article and all. If it has none, say what it is, with who, where and when. A subtitle goes in Alternative Title.
  names: A person goes surname first, and an organization stays in its usual order. A contributor's role may follow in parentheses. If you do not know the maker, leave the field empty.
  dates: Date takes only what you know, year first. A guess or a span goes in Approximate Date, with "circa" spelled out. Never write "unknown".
  places: Geographic Information goes from small to large, with commas and no street address. S.C. County takes the county in the item, not the one where it is kept.
  types: Type comes from the Dublin Core list. Media Type is more exact, and starts with a capital. Both say what the original is, so a book about photography is Books.
  subjects: Library of Congress headings are best. Two hyphens, with no spaces, join the parts of a heading.
  rights: Rights is a sentence in three parts. First the copyright status of the original, then any terms of use, then whom to contact. A scan has no copyright of its own.
  identifiers: Resource Identifier is the lasting link to the item's own page, which the host system often makes. A box or call number goes in Source.

questions:
  - id: a-subtitle
    field: title
    ask: A title page reads "Rice and tide", and below that, "a planter's year". Where does the second part go?
    answer: In Alternative Title
    wrong: ["In Title, after a colon", In Note, Nowhere]
    hint: There is a field for other titles.
    rule: A subtitle or a translation goes in Alternative Title.
  - id: a-street-address
    field: geographic_information
    ask: A photograph shows a house whose street address you know. Where does the address go?
    answer: In Note
    wrong: [In Geographic Information, In S.C. County, In Subject]
    hint: The national portal cannot use an address as a place.
    rule: A street address goes in Note, which is not sent on to the Digital Public Library of America.
  - id: a-box-number
    field: identifier
    ask: A letter is kept in Box 4, Folder 2. Which field takes that?
    answer: Source
    wrong: [Resource Identifier, Geographic Information, Extent]
    hint: Resource Identifier has to be a link.
    rule: A box, folder or manuscript number goes in Source.

items:
  - id: pier-postcard
    name: A postcard of a fishing pier
    description:
      - A color postcard of anglers on a pier. The caption reads "The Fishing Pier at Myrtle Beach". That is in Horry County.
      - 'Printed on the back: "Photo by Hugh Ferreira. Issued June 1938."'
      - 'The message, in English: "Caught nothing. Staying another week."'
      - You scanned it on March 4, 2019, as a JPEG.
    answers:
      title:
        model: The Fishing Pier at Myrtle Beach
        marking: meaning
        hint: The card has a caption that you can copy.
        rule: &title Copy the item's own title as it stands, with its opening article.
      description:
        {
          model: Anglers line a wooden pier. The message on the back reports no luck.,
          hint: "Say what you see, in a sentence or two.",
        }
      type:
        {
          model: Still Image,
          extra: [Image, Text],
          hint: What would you call the picture side?,
          rule: &picture A still picture is Still Image.,
        }
      media_type:
        { model: Postcards, extra: [Images, Photographs, Color photographs, Correspondence], hint: What would you ask for in a shop? }
      creator:
        model: Ferreira, Hugh
        also: ["Ferreira, Hugh (Photographer)"]
        hint: Who took the picture?
        rule: &surname A person goes surname first.
      date:
        model: 1938-06
        hint: Look at what is printed on the back.
        rule: &iso A date goes year, month, day, as far as you know it.
        traps: { "2019-03-04": That is when it was scanned. This field is about the card itself. }
      geographic_information:
        model: Myrtle Beach, Horry County, South Carolina, United States
        hint: The caption names the town.
        rule: &place Give the town, county, state and country that the item shows, with commas between them.
      sc_county:
        { model: Horry County (S.C.), rule: &county "Give the county in the item, not the one where it is kept." }
      subject:
        model: Piers;Fishing
        extra: [Beaches, Vacations, Tourism]
        hint: What is in the picture?
      language: { model: English, hint: Are there words on it?, rule: &language "An item with words needs its language, by name, even when that is English." }
      format: { model: image/jpeg, hint: What kind of file is the scan? }
      date_digital: { model: "2019-03-04", hint: When was the scan made?, rule: *iso }

  - id: earthquake-letter
    name: A letter after the earthquake
    description:
      - Three pages in English, dated September 3, 1886, from Ada Whitlock to her aunt.
      - She writes that all of Charleston, in Charleston County, is sleeping in the parks. "Our chimney is in Mr. Pell's dining room."
      - The donor says that Ada was born in 1859 and died in 1931.
      - It is kept in Georgetown County, and was scanned as a JPEG picture.
    given:
      rights: Public domain. For more information, contact Georgetown County Library, Georgetown, SC.
    answers:
      title: Letter from Ada Whitlock to her aunt, September 3, 1886
      type:
        model: Text
        hint: Think of the pages, not the JPEG.
        rule: A page that is meant to be read is Text.
        traps:
          {
            Still Image: &scan "The scan is a picture, but Type describes the original, which is for reading.",
            Image: *scan,
          }
      media_type: { model: Correspondence, also: [Letters, Letters (correspondence)], extra: [Manuscripts, Documents], hint: Try searching the list for "letter". }
      creator:
        model: Whitlock, Ada, 1859-1931
        also: ["Whitlock, Ada, 1859-1931 (Author)"]
        hint: The donor told you more than her name.
        rule: A person goes surname first, with the years of birth and death when you know them.
      date: { model: "1886-09-03", rule: *iso }
      approximate_date: { model: "", hint: Are you guessing?, rule: Approximate Date is only for estimates. }
      sc_county: { model: Charleston County (S.C.), rule: *county }
      subject:
        model: Earthquakes--South Carolina--Charleston
        extra: [Natural disasters, Disaster victims, Parks, Chimneys]
      language: { model: English, rule: *language }

  - id: peach-photograph
    name: A photograph of peach packers
    description:
      - A black-and-white print of women sorting peaches on a belt. One is about to throw a peach at the camera.
      - 'Penciled on the back: "Gaffney". That is in Cherokee County. No photographer is named.'
      - 'The donor says: "Mama is the one throwing it. That would be about 1948."'
    answers:
      title: { model: "Women sorting peaches in Gaffney, circa 1948", hint: Say what you see. }
      type: { model: Still Image, extra: [Image], rule: *picture }
      media_type:
        { model: Photographs, also: [Black-and-white photographs], extra: [Images, Black-and-white photographs] }
      creator:
        { model: "", hint: Does anything say who took it?, rule: "When the maker is not known, the field stays empty." }
      date:
        {
          model: "",
          hint: Is the donor sure?,
          rule: &exact Date takes only what you know. A guess goes in Approximate Date.,
        }
      approximate_date: { model: circa 1948, rule: 'An estimate starts with "circa", spelled out.' }
      geographic_information: { model: "Gaffney, Cherokee County, South Carolina, United States", rule: *place }
      sc_county: { model: Cherokee County (S.C.), rule: *county }
      subject:
        model: Peach industry;Women employees
        extra: [Fruit, Packing-houses, Agricultural laborers]

  - id: mill-map
    name: A map of a mill village
    description:
      - A printed map titled "A Plan of the Mill Village at Pelzer", in Anderson County. It marks every house, both churches and the ball field.
      - 'In the corner: "Published by the Saluda Survey Company, 1902. Engraved by Peter Lindqvist." The company did the survey.'
      - It is in the public domain. People should contact Georgetown County Library, Georgetown, SC.
    given: { language: English }
    answers:
      title: { model: A Plan of the Mill Village at Pelzer, marking: meaning, rule: *title }
      type:
        {
          model: Still Image,
          also: [Image],
          extra: [Image],
          hint: A map is looked at more than it is read.,
          rule: *picture,
        }
      media_type: { model: Maps, extra: [Images] }
      creator:
        {
          model: Saluda Survey Company,
          also: [Saluda Survey Company (Surveyor), Saluda Survey Company (Cartographer)],
          rule: An organization keeps its name in the usual order.,
        }
      contributor:
        {
          model: "Lindqvist, Peter (Engraver)",
          also: ["Lindqvist, Peter"],
          hint: Who had the smaller part?,
          rule: *surname,
        }
      date: "1902"
      sc_county: { model: Anderson County (S.C.), rule: *county }
      subject:
        model: Company towns--South Carolina--Pelzer
        extra: [Textile factories, Industrial housing, City planning]
      rights:
        model: Public domain. For more information, contact Georgetown County Library, Georgetown, SC.
        hint: There are two parts, since nobody owns it.
        rule: Give the copyright status of the original, then whom to contact.

  - id: shrimper-interview
    name: A shrimp boat captain remembers
    description:
      - 'A cassette labeled "Samuel Okafor, interviewed by Ruth Kessler, Feb. 20, 1991".'
      - He tells, in English, how Hurricane Hugo left his boat in a churchyard at McClellanville, Charleston County. "First time she ever went."
      - The tape was copied to an MP3 file in May 2016.
    answers:
      title: Interview with Samuel Okafor, February 20, 1991
      type: Sound
      media_type: { model: Oral histories, extra: [Sound recordings, Interviews] }
      creator:
        model: Okafor, Samuel
        also: ["Okafor, Samuel (Interviewee)", "Okafor, Samuel (Narrator)"]
        hint: Whose story is it?
        rule: The creator is whoever is chiefly responsible for the content, here the person telling the story.
        traps:
          {
            "Kessler, Ruth": &asked "She asked the questions, which makes her a contributor.",
            "Kessler, Ruth (Interviewer)": *asked,
          }
      contributor: { model: "Kessler, Ruth (Interviewer)", also: ["Kessler, Ruth"], rule: *surname }
      date: { model: "1991-02-20", rule: *iso }
      sc_county: { model: Charleston County (S.C.), rule: *county }
      subject:
        model: Hurricane Hugo, 1989;Shrimpers (Persons)
        extra: [Fishing boats, Storms, Natural disasters]
      language: { model: English, rule: *language }
      format:
        { model: audio/mpeg, hint: The registered name is not the file's ending., rule: An MP3 file is audio/mpeg. }

  - id: stoneware-jar
    name: A stoneware jar
    description:
      - A storage jar with a runny green glaze and a thumbprint in one handle. It is not signed, and has no words on it.
      - 'The curator says: "We keep it to tell the story of pottery in Edgefield County. It is from about 1850 to 1860. We may never learn the potter''s name."'
      - It is kept in Georgetown County. A volunteer photographed it in 2021.
    given:
      rights: Public domain. For more information, contact Georgetown County Library, Georgetown, SC.
    answers:
      title: Green-glazed stoneware storage jar from Edgefield
      type:
        model: Physical Object
        rule: A solid thing is a Physical Object.
        traps: { Still Image: The photograph only stands in for the jar. Describe the jar. }
      creator: { model: "", rule: "When the maker is not known, the field stays empty." }
      date: { model: "", hint: Is the curator sure?, rule: *exact }
      approximate_date:
        {
          model: circa 1850-1860,
          also: [1850-1860],
          rule: 'An estimated span is "circa", then two years with a hyphen.',
        }
      sc_county: { model: Edgefield County (S.C.), rule: *county }
      subject:
        model: Stoneware--South Carolina--Edgefield
        extra: [Pottery, Ceramics, Containers]
      language: { model: "", rule: An item with no words has no language. }
      date_digital: "2021"
