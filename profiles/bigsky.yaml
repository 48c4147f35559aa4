id: bigsky
name: Big Sky Country Digital Network
summary: Montana's libraries, archives and museums, in CONTENTdm and DPLA.
guideline:
  title: Metadata Guidelines
  publisher: Big Sky Country Digital Network
separator: "; "
target: contentdm
exercises: bigsky/exercises.yaml
order: [title, description, creator, type, genre, date_original, date_estimated, subject_tgm, subject_keyword,
  geographic_coverage, language, physical_dimensions, physical_collection, rights, file_name, digital_format,
  date_digitized]

groups:
  - { label: Genre, fields: [genre, genre_aat], section: Genre }
  - { label: Date, fields: [date_original, date_estimated], section: Date Original }
  - { label: Subject, fields: [subject_tgm, subject_aat, subject_lcsh, subject_keyword], section: Subject }

fields:
  - id: title
    label: Title
    obligation: required
    meaning: title
    section: Title
    question: What is the item called? If it has no title, make up a short one.
    guidance:
      - Copy the item's own title, keeping any opening "The" or "A".
      - If it has none, write a phrase that says what it is or shows.
      - A title that you make up needs no brackets.
    details: |
      Take the title from the item whenever it has one. Otherwise supply a phrase that identifies it, or simply the name of the object. There is no need to mark a supplied title with square brackets.
    examples: [Progressive Men of Montana, "Main Street, Three Forks, Montana Looking West", Unknown man on horseback with dog]
    rules: [{ kind: no-brackets, severity: hint }]
    map:
      dc: title
      qdc: dcterms:title
      marc: { tag: "245", also: 245 $b }
      pastPerfect: { photos: [Title], archives: [Title], objects: [Object Name] }

  - id: alternative_title
    label: Alternative Title
    repeatable: true
    meaning: alternative-title
    section: Alternative Title
    ask: more
    question: Is the item known by any other title?
    guidance:
      - Look at the cover and the spine.
      - The same words in another order can help people find it.
    details: |
      Add any other name for the item, such as the wording on its spine or cover, or the title turned around.
    examples: [Polk's Kalispell city directory, Kalispell Polk city directory]
    map:
      dc: title
      qdc: dcterms:alternative
      marc: { tag: "246", indicators: "33", also: "246 $b, 210, 222, 240, 242, 243, 247" }
      pastPerfect: { objects: [Other Name] }

  - id: description
    label: Description
    obligation: required
    repeatable: true
    split: false
    meaning: description
    section: Description
    input: long
    question: What does the item show or say?
    guidance:
      - Write ordinary sentences about its content, looks or history.
      - If there is nothing to add, repeat the title.
      - Do not copy out the item's full text here.
    details: |
      Tell anything important that no other field covers: what is in the item, what it looks like, where it has been. Use normal grammar and punctuation. If you have nothing more to say, the title will do.

      A full transcript does not go here. Upload it with the item, and CONTENTdm puts it in Transcription.
    examples:
      - Two ranch hands load wool sacks onto a wagon. The man on the right is probably Nels Berg.
    rules: [{ kind: suggest, from: title }, { kind: capitals, severity: hint }]
    map:
      dc: description
      qdc: dcterms:description
      marc: { tag: "520", also: "545, 500" }
      pastPerfect: { photos: [Description], archives: [Scope and Content/Abstract], objects: [Description] }

  - id: creator
    label: Creator
    obligation: required-if-applicable
    repeatable: true
    meaning: creator
    section: Creator
    question: Who made the original? Skip this only if you don't know.
    guidance:
      - Give the writer, photographer, artist, collector or organization.
      - Type the name as you would say it. The program puts the surname first.
      - Add years of birth and death if you know them.
      - A nickname such as Sundance Kid stays in its usual order.
    details: |
      Name whoever is chiefly responsible for the content. That can be a writer, artist or photographer, someone who gathered specimens or artifacts, or an organization whose records these are.

      Copy the form at authorities.loc.gov if there is one. Otherwise write surname, first name, middle name or initial, and the years of birth and death with a hyphen between them. Nicknames and stage names are not turned around.

      For hard cases, see a cataloging manual such as AACR2, RDA or DACS.
    examples:
      - Russell, Charles M. (Charles Marion), 1864-1926
      - Bridger Canyon Planning and Zoning Commission
      - Sundance Kid
    vocabulary: &names { lists: [lcnaf] }
    rules: [{ kind: name, role: comma }]
    map:
      dc: creator
      qdc: dcterms:creator
      marc: { tag: "100", indicators: "1#", also: "110 2#, 111 1#, 700, 710, 711" }
      pastPerfect: { photos: [Photographer], archives: [Creator, Primary Artist], objects: [Artist] }

  - id: genre
    label: Genre (Short List)
    obligation: one-of
    repeatable: true
    meaning: genre
    section: Genre (Short List)
    question: What exactly is the original?
    guidance:
      - Type an everyday word, such as photo, letter or tape.
      - Say what it is, not what it is about.
      - Nothing fits, as for an object or a film? Use Genre (AAT) instead.
    details: |
      Pick at least one of the 13 terms for what the original is. A book on photography goes under books, not photographs.

      For a more exact term, use Genre (AAT) as well or instead. One of the two must be filled in.
    examples: [photographs, letters, sound recordings]
    vocabulary: { lists: [bigsky-genres], control: closed }
    map: &genre
      marc: { tag: "655", indicators: "#7", source: aat }
      pastPerfect: { photos: [Object Name], archives: [Object Name], objects: [Object Name] }

  - id: genre_aat
    label: Genre (AAT)
    obligation: one-of
    repeatable: true
    meaning: genre
    section: Genre (AAT)
    ask: more
    question: Is there a more exact term for what the original is?
    guidance:
      - Use a term from Getty's Art & Architecture Thesaurus (AAT).
      - Say what it is, not what it is about.
    details: |
      Use this when the short list is too general or has nothing that fits. Terms come from the Art & Architecture Thesaurus at getty.edu, and name what the original is.

      This field or Genre (Short List) must be filled in.
    examples: [art pottery, art photography]
    vocabulary: { lists: [aat] }
    map: *genre

  - id: type
    label: Type
    obligation: required
    repeatable: true
    meaning: type
    section: Type
    question: What broad kind of thing is it?
    guidance:
      - Type an everyday word, such as photo, letter or tape.
      - Every still picture is Image, but a scan of writing is Text.
      - For a mix, such as a tape with its transcript, pick the main kind.
    details: |
      Choose at least one of the Dublin Core types. Big Sky uses Image for pictures. Anything meant for reading is Text, even as a scan.

      When an item is of several kinds, choose the one that best sums up the whole. The exact kind of item goes in Genre.
    examples: [Image, Text, Sound]
    vocabulary: { lists: [bigsky-types], control: closed }
    map:
      dc: type
      qdc: dcterms:type
      marc: { tag: "655", indicators: "#7", source: local }
      pastPerfect: &custom { photos: [Custom Field], archives: [Custom Field], objects: [Custom Field] }

  - id: language
    label: Language
    repeatable: true
    meaning: language
    section: Language
    question: What language is it in? Skip this if it has no words.
    guidance:
      - Type the language's name. The program writes its three-letter code.
      - Add each language separately.
    details: |
      Languages are written as three-letter ISO 639-3 codes, which cover tribal languages and dialects too. Montana Salish is listed as Kalispel-Pend d'Oreille (fla), and Kootenai as Kutenai (kut).

      Anything more, such as two languages printed side by side, goes in Description.
    examples: [{ value: eng, note: English }, { value: eng; cro, note: English and Crow }, { value: geh, note: Hutterite German }]
    rules: [{ kind: language, write: iso639-3 }]
    map:
      dc: language
      qdc: dcterms:language
      marc: { tag: "041", indicators: "0#", also: 008/35-37 }
      pastPerfect: { archives: [Language] }

  - id: date_original
    label: Date Original
    obligation: one-of
    meaning: date
    section: Date Original
    question: When was the original made? Not when it was scanned.
    guidance:
      - Type as much as you know, any way you like, such as July 4, 1896.
      - A span of years is fine, such as 1901-1905.
      - For a guess, the program offers Date (unknown or estimated) instead.
    details: |
      Give the date when the item was first made, before any copying. For a printed book that is its date of publication. For something that began as a file, it is the date of the first file, even if it was converted later.

      Searching by date works only if this field has nothing but digits and hyphens: 1918, 1908-02, 1896-07-04 or 1901-2000.

      A guess, or a date that needs words, goes in Date (unknown or estimated). One of the two fields is required, and you may use both.
    examples: ["1896-07-04", "1908-02", "1918", 1901-2000]
    rules:
      - kind: date
        range: "{from}-{to}"
        strict: true
        inexactTo: date_estimated
        unknown: estimate
        why: Searching by date works only on digits and hyphens.
    map:
      dc: date
      qdc: dcterms:date
      marc: &date { tag: "260", subfield: c, also: 264 $c }
      pastPerfect: { photos: [Date], archives: [Date], objects: [Date] }

  - id: date_estimated
    label: Date (unknown or estimated)
    obligation: one-of
    meaning: approximate-date
    section: Date (unknown or estimated)
    question: No exact date? Roughly when was the original made?
    guidance:
      - You can skip this if you filled in Date Original.
      - Type your best guess, such as about 1900, 1920s or 19th century.
      - A wide guess is better than "unknown".
    details: |
      When the date is not known, estimate it. Words are allowed here, so this is also the place to explain a doubtful date.

      A search by date does not look at this field. It or Date Original is required, and you may use both.
    examples: [Circa 1900, 1920's, 19th Century]
    rules:
      - kind: date
        range: "{from}-{to}"
        approximate: Circa {date}
        approximateRange: Circa {from}-{to}
        decade: "{year}'s"
        century: "{ordinal} Century"
        keep: ['\d{4} ca\.?', '\d{3}0s']
        freeText: true
        unknown: estimate
    map:
      dc: date
      qdc: dcterms:date
      marc: *date
      pastPerfect:
        photos: [Year Range, Custom Field]
        archives: [Year Range, Custom Field]
        objects: [Year Range, Custom Field]

  - id: subject_tgm
    label: Subject (TGM)
    obligation: one-of
    repeatable: true
    meaning: subject
    section: Subject (TGM)
    question: What is the item about?
    guidance:
      - Use terms from the Thesaurus for Graphic Materials (TGM).
      - Add each topic separately.
      - Local names and words of your own go in Subject (Keyword).
    details: |
      Say what the content is about, in terms from the Thesaurus for Graphic Materials. It is built into CONTENTdm and is also at id.loc.gov.

      At least one of the four Subject fields is required, and you may use several. The three that take thesaurus terms are preferred to keywords.
    examples: [Miners, Historic buildings, Nineteen seventies]
    vocabulary: { lists: [tgm] }
    rules: [{ kind: capitals }]
    map:
      dc: subject
      qdc: dcterms:subject
      marc: { tag: "650", indicators: "#7", source: lctgm, also: "600, 651, 610, 653" }
      pastPerfect: &subjects
        photos: &subject-names [Subjects, People, Classification, Search Terms]
        archives: *subject-names
        objects: *subject-names

  - id: subject_aat
    label: Subject (AAT)
    obligation: one-of
    repeatable: true
    meaning: subject
    section: Subject (AAT)
    ask: more
    question: What is the item about, in Art & Architecture Thesaurus terms?
    guidance:
      - This thesaurus is strong on objects, buildings and styles.
      - Most of its terms start with a small letter.
    details: |
      Say what the content is about, in terms from Getty's Art & Architecture Thesaurus (AAT). It is built into CONTENTdm and is also at getty.edu.

      At least one of the four Subject fields is required.
    examples: [mines, newspaper indexes]
    vocabulary: { lists: [aat] }
    map:
      dc: subject
      qdc: dcterms:subject
      marc: { tag: "650", indicators: "#7", source: aat, also: "600, 651, 610, 653" }
      pastPerfect: *subjects

  - id: subject_lcsh
    label: Subject (LCSH)
    obligation: one-of
    repeatable: true
    meaning: subject
    section: Subject (LCSH)
    ask: more
    question: What is the item about, in Library of Congress headings?
    guidance:
      - These are the headings that library catalogs use.
      - They cover named places as well as topics.
    details: |
      Say what the content is about, in Library of Congress Subject Headings (LCSH). You can look them up at id.loc.gov.

      At least one of the four Subject fields is required.
    examples: [Energy crops, Conrad (Mont.), "Star Mine (Cascade County, Mont.)"]
    vocabulary: { lists: [lcsh] }
    rules: [{ kind: dashes, severity: hint }]
    map:
      dc: subject
      qdc: dcterms:subject
      marc: { tag: "650", indicators: "#0", also: "600, 651, 610, 653" }
      pastPerfect: *subjects

  - id: subject_keyword
    label: Subject (Keyword)
    aliases: [Keywords]
    obligation: one-of
    repeatable: true
    meaning: subject
    section: Subject (Keyword)
    question: Are there other words that people would search for?
    guidance:
      - Add local names and phrases that no thesaurus has.
      - Skip this if the subjects that you gave already cover the item.
    details: |
      Use your own words only for something that matters to searchers and is missing from the thesauri, such as a name known only in your town.

      At least one of the four Subject fields is required. The three that take thesaurus terms are preferred.
    examples: [Judge DeKalb, Fuel crops]
    map:
      dc: subject
      qdc: dcterms:subject
      marc: { tag: "653", also: "650, 600, 651, 610" }
      pastPerfect: *subjects

  - id: rights
    label: Rights Management
    obligation: required
    repeatable: true
    meaning: rights
    section: Rights Management
    ask: once
    question: Is the item in copyright, and how may people use it?
    guidance:
      - Search in plain words, such as public domain or don't know.
      - The program writes the statement's web address.
      - Only the item's maker can choose a Creative Commons license.
    details: |
      Use a standard statement from RightsStatements.org, not wording of your own. It is written as its web address; its name followed by the address is accepted too. The maker of an item may apply a Creative Commons license instead.

      Choose an In Copyright statement when you have found that the item is protected and you have the right to share it. Those that permit educational or non-commercial use need the holder's consent.

      For an item that is free of copyright everywhere, prefer the Public Domain Mark or CC0. The No Copyright statements are for items that are free only in the United States, or are limited by a contract or another law. For those limits you must also link to a page that explains them. Add the link here, after the statement, or in Description.

      Copyright Not Evaluated and No Known Copyright are last resorts. Do not use No Known Copyright or No Copyright - United States unless someone has checked, nor when a work is protected but its owner cannot be found.
    examples:
      - { value: "http://rightsstatements.org/vocab/NoC-US/1.0/", note: No Copyright - United States }
      - { value: "http://rightsstatements.org/vocab/InC/1.0/", note: In Copyright }
      - { value: "https://creativecommons.org/licenses/by-nc/4.0/", note: CC BY-NC }
    rules:
      - kind: rights
        write: uri
        acceptLabel: true
        offer: [InC, InC-EDU, InC-NC, NoC-US, NoC-CR, NoC-NC, NoC-OKLR, CNE, NKC, PDM, CC0,
          CC BY, CC BY-SA, CC BY-ND, CC BY-NC, CC BY-NC-SA, CC BY-NC-ND]
        needsLink: [NoC-CR, NoC-OKLR]
    map:
      dc: rights
      qdc: dcterms:rights
      marc: none
      pastPerfect: { photos: [Copyrights], archives: [Conditions of Access and Use] }

  - id: contributors
    label: Contributors
    aliases: [Contributor]
    repeatable: true
    meaning: contributor
    section: Contributors
    ask: more
    question: Did anyone else have a smaller part in making it?
    guidance:
      - For example an illustrator, editor or translator.
      - Type the name as you would say it. The program puts the surname first.
      - If you can, add a comma and what they did, such as editor.
    details: |
      Name people or groups who helped with the content and are not already in Creator. Write each name as for Creator, preferring the form at authorities.loc.gov.

      When you know the role, add it after a comma. Take it from the MARC list of relators and spell it out: "photographer", not the code "pht".
    examples: ["Cameron, Julia Margaret, 1815-1879, photographer", "Davies, Andrew W., 1936-, author of screenplay"]
    vocabulary: *names
    rules:
      - { kind: name, role: comma, roleExpected: true }
      - { kind: not-same-as, fields: [creator], why: A contributor is someone other than the creator. }
    map:
      dc: contributor
      qdc: dcterms:contributor
      marc: { tag: "700", indicators: "1#", also: "710, 711, 720; the role goes in $e" }
      pastPerfect: { archives: [Other Creators] }

  - id: contributing_institution
    label: Contributing Institution
    obligation: required
    repeatable: true
    meaning: holding-institution
    section: Contributing Institution
    ask: once
    question: Which institution is sharing the item?
    guidance:
      - Write your institution's name the same way every time.
      - Whoever first published the item goes in Publisher (Original).
    details: |
      Name whoever made the digital item or is putting it online. Copy the form at authorities.loc.gov if there is one; otherwise settle on one form and keep to it.

      An earlier publisher goes in Publisher (Original), and the earlier date in Date Original.
    examples: [Museum of the Rockies, Parmly Billings Library]
    vocabulary: *names
    map:
      dc: publisher
      qdc: dcterms:publisher
      marc: { tag: "533", subfield: c, also: 260 $b or 264 $b if born digital }
      pastPerfect:
        photos: [Name of Museum or Archive]
        archives: [Name of Museum or Archive]
        objects: [Name of Museum or Archive]

  - id: publisher_original
    label: Publisher (Original)
    repeatable: true
    meaning: original-publisher
    section: Publisher (Original)
    ask: more
    question: Who published the original?
    guidance:
      - Look on the title page, or along the edge or back of a postcard.
      - Skip this if it was never published.
    details: |
      Name whoever first issued the item. Copy the form at authorities.loc.gov if there is one.
    examples: [Henington Industries, "The Shelby promoter (Shelby, Mont.)"]
    vocabulary: *names
    map:
      dc: source
      qdc: dcterms:source
      marc: { tag: "260", subfield: b, also: 533 $c if reformatted }
      pastPerfect: { archives: [Publisher] }

  - id: geographic_coverage
    label: Geographic Coverage
    aliases: [Coverage-Spatial]
    obligation: required-if-applicable
    repeatable: true
    meaning: place
    section: Geographic Coverage
    question: What place does it show or tell about? Skip this only if you don't know.
    guidance:
      - Type the town or county. The program adds the state.
      - Give the place in the item, not where it was published.
      - Latitude and longitude are fine too.
    details: |
      Required when you know it. Name the town, county, state, country or other area that the item shows, describes or applies to, or give its coordinates. Where it was published does not matter.

      Take names from a standard list. Library of Congress Subject Headings are the first choice, then the Getty Thesaurus of Geographic Names or the U.S. Geological Survey.
    examples: ["Billings, Montana", "Yellowstone County, Montana", Montana]
    rules: [{ kind: place, parts: [town, state], coordinates: true, headings: accept, homeState: Montana }]
    map:
      dc: coverage
      qdc: dcterms:spatial
      marc: { tag: "651", indicators: "#0", also: "651 #7 with the vocabulary in $2" }
      pastPerfect: { photos: [Place], archives: [GPS], objects: [Site, "Site #"] }

  - id: time_period
    label: Time Period Represented
    aliases: [Coverage-Temporal]
    repeatable: true
    meaning: period
    section: Time Period Represented
    ask: more
    question: What period does the item show or tell about?
    guidance:
      - Give a named period, a date or a span of years.
      - Think of the content, not of when it was published.
    details: |
      Say what time the content deals with. A history of homesteading that was printed in 1989 covers the homestead years.

      A period's name may be better than bare years. Take it from Library of Congress Subject Headings if you can.
    examples: [1920-1925, Prohibition, "New Deal, 1933-1939"]
    vocabulary: { lists: [lcsh] }
    map:
      dc: coverage
      qdc: dcterms:temporal
      marc: none
      pastPerfect: { photos: [Year Range], archives: [Year Range], objects: [Year Range] }

  - id: digital_collection
    label: Digital Collection
    obligation: required
    repeatable: true
    meaning: collection
    section: Digital Collection
    ask: once
    question: What is the online collection called?
    guidance:
      - Give the name exactly as it appears on the website.
    details: |
      Name each digital collection that the item belongs to. The collection that holds the original goes in Physical Collection.
    examples: [Photographs from the Montana Historical Society, Natives of Montana Archives Project (NOMAP)]
    map: { dc: relation, qdc: "dcterms:isPartOf", marc: none, pastPerfect: *custom }

  - id: physical_collection
    label: Physical Collection
    repeatable: true
    meaning: shelf-location
    section: Physical Collection
    question: Which collection is the original kept in?
    guidance:
      - Give the collection's name.
      - Add the call number, box or folder, so that staff can find the item.
    details: |
      Name the collection on your shelves that the original belongs to. A call number or other local number helps when someone asks to see it.
    examples:
      - N.A. Forsyth Stereograph Collection (ST 001)
      - North Butte Mining Company Records, 1905-1934 (MC 290 Box 6 Folder 28)
    map:
      dc: relation
      qdc: dcterms:isPartOf
      marc: none
      pastPerfect: { photos: [Home Location], archives: [Home Location], objects: [Home Location] }

  - id: digital_format
    label: Digital Format
    obligation: required
    repeatable: true
    meaning: media-type
    section: Digital Format
    fromFile: ["{mediaType}"]
    question: What kind of file is it?
    guidance:
      - Type the file's ending, such as jpg, tiff, pdf or mp4.
      - For a recording with a transcript, add both kinds.
    details: |
      Give the Internet media type of each kind of file that makes up the item.

      If a format is too new to be listed, write its broad kind (audio, video, application and so on), a slash, and the file's usual ending.
    examples: [image/tiff, audio/mp4; application/pdf]
    rules: [{ kind: media-type, allowUnlisted: true, fileField: file_name }]
    map:
      dc: format
      qdc: dcterms:format
      marc: { tag: "856", subfield: q, also: "340" }
      pastPerfect: { photos: [Format], archives: [Format], objects: [Format] }

  - id: format_extent
    label: Format-Extent
    repeatable: true
    meaning: digital-extent
    section: Format - Extent
    ask: more
    fromFile: ["{bytes} bytes", "{duration}"]
    question: How big is the file, and how long does it play?
    guidance:
      - Give the file's size, and for sound or video its running time.
      - Pages and measurements of the original go in Physical Dimensions.
    details: |
      This is about the digital file only: its size and, if it plays, its length. Describe the original in Physical Dimensions.
    examples: ["109,568 bytes", "00:16 minutes"]
    rules:
      - kind: avoid
        matches: '\d ?(cm|mm|in|inches|pages|pp?)\.?$'
        moveTo: physical_dimensions
        message: Pages and measurements of the original go in Physical Dimensions.
    map:
      dc: format
      qdc: dcterms:extent
      marc: { tag: "300" }
      pastPerfect:
        photos: [Actual Image File Size]
        archives: [Actual Image File Size]
        objects: [Actual Image File Size]

  - id: physical_dimensions
    label: Physical Dimensions
    aliases: [Physical Dimension]
    repeatable: true
    split: false
    meaning: physical-description
    section: Physical Dimensions
    question: How big is the original?
    guidance:
      - Say how many pieces there are, and give their measurements.
      - For a book or document, include the number of pages.
    details: |
      Give the size of the original in any wording. For anything written, say how many pages it has.
    examples: ["1 card, 27.5 x 17 cm.", "16 p. : ill., maps ; 23 cm", "1 book; 598 pp."]
    rules:
      - kind: avoid
        matches: '^[\d.,]+ ?([KMGT]i?B|(kilo|mega|giga)?bytes)\.?$'
        ignoreCase: true
        moveTo: format_extent
        message: The size of the file goes in Format-Extent.
    map:
      dc: format
      qdc: dcterms:medium
      marc: { tag: "300" }
      pastPerfect: { photos: [Print Size], archives: [Extent and Medium of the Unit Description], objects: [Dimensions] }

  - id: digitization_specifications
    label: Digitization Specifications
    obligation: required-if-applicable
    repeatable: true
    split: false
    meaning: technical
    section: Digitization Specifications
    ask: once
    fromFile: ["Scanned on {scanner} at {resolution} ppi.", "{scanner} Scanner hardware", "{resolution} ppi", "{software} Creation software"]
    question: How are the digital copies made?
    guidance:
      - Give the scanner, resolution, color setting and software.
      - Skip this only for items that began as the files you are sharing.
    details: |
      Required for anything that was scanned or converted from another format. It is mainly for your own institution's use.

      Note the equipment, software and steps: for example the scanner model, resolution, color profile, compression and size of the master file.
    examples: ["Epson V600 flatbed, 600 ppi, 24-bit color, saved as TIFF.", Epson 1640XL Scanner hardware]
    rules: [{ kind: applies-when, field: date_digitized }]
    map:
      marc: { tag: "538" }
      pastPerfect:
        photos: &equipment [Equipment used to Acquire, Software used to Acquire, Settings and Resolution, Grayscale or RGB]
        archives: *equipment
        objects: *equipment

  - id: date_digitized
    label: Date Digitized
    meaning: date-digitized
    section: Date Digitized
    fromFile: ["{date}"]
    question: When was the item scanned or otherwise made digital?
    guidance:
      - Type it any way you like, such as Aug 25, 2013.
      - The year alone is enough.
    details: |
      Give the date when the digital file was made. So that it can be searched, it is written with digits and hyphens only: 2010, 2009-04, 2013-08-25 or 2009-2010.
    examples: ["2013-08-25", "2009-04", "2010"]
    rules: [{ kind: date, range: "{from}-{to}", strict: true, notBefore: [date_original, date_estimated] }]
    map:
      marc: none
      pastPerfect:
        photos: &cataloged [Catalog Date, Image Metadata]
        archives: *cataloged
        objects: *cataloged

  - id: transcription
    label: Transcription
    obligation: leave-blank
    meaning: transcript
    section: Transcription
    ask: never
    question: Leave this empty. CONTENTdm fills it in.
    guidance:
      - Upload a transcript as a .txt file along with the item.
    details: |
      Do not type here. CONTENTdm adds the full text by itself when you upload a .txt transcript, or a document whose text a computer has read (OCR).
    map: { marc: none, other: { MARC: 520 or none } }

  - id: file_name
    label: File Name
    obligation: required
    meaning: file-name
    section: Closing checklist
    unique: error
    sequence: true
    fromFile: ["{name}"]
    question: What is the name of the digital file?
    guidance:
      - Type it exactly, with its ending, such as .jpg or .pdf.
      - Leave out the folder.
    details: |
      CONTENTdm uses this name to match the record to its file, so it must be exact, and no two items may share one.
    examples: [homes001.jpg]
    rules:
      - kind: pattern
        matches: '[^\\/:*?"<>|]+\.[A-Za-z0-9]{1,8}'
        message: Give the file's name with its ending, such as homes001.jpg, and no folder.
        why: 'CONTENTdm cannot match a name that lacks its ending or has any of \ / : * ? " < > |.'
    map: { marc: none }
