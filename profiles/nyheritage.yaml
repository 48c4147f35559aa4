id: nyheritage
name: New York Heritage
summary: For libraries, museums and historical societies in New York Heritage.
guideline:
  title: Metadata Dictionary and Usage Guide
  publisher: New York Heritage Digital Collections
  version: "4 (2017)"
  license: CC BY-SA 4.0
separator: "; "
target: contentdm

companions:
  institution: nyheritage/institution.yaml
  collection: nyheritage/collection.yaml

exercises: nyheritage/exercises.yaml
order:
  # For each item
  - title
  - description
  - creator
  - contributors
  - publisher_of_original
  - date_of_original
  - hidden_date
  - type
  - physical_format
  - physical_description
  - subject
  - location
  - language
  - transcript
  - file_name
  - identifier
  - format_of_digital
  - date_of_digital
  # Once, at set-up
  - holding_institution
  - contact_information
  - publisher_of_digital
  - library_council
  - digital_collection
  - collection_id
  - rights
  - technical_data

fields:
  - id: title
    label: Title
    obligation: required
    meaning: title
    section: 1. Title
    question: What would you call this item?
    guidance:
      - Copy its printed title or caption, or make up a short, clear one
      - Leave off an opening The, A or An, and do not use [brackets]
      - Every title must differ, so add a place, date or number if needed
    details: >-
      Give a short name that tells this item from every other. If it has a title of its own, such as a book's title
      or a photograph's caption, you may copy that. If not, say what it shows or is, without square brackets.


      Drop The, A or An from the front. Titles are sorted letter by letter, so those words would bunch them together.


      When several items would share a title, add what sets them apart: a place, a date or a number. For a run of
      items to sort in time order, write the date year first, as in "Newsletter, 1913-07".


      If the item has a caption that you did not use here, you can quote it in Description.
    examples:
      - { value: Delaware and Hudson Railroad Train, note: a photograph }
      - { value: "Correspondence: Boston, 1913-08 - weather", note: a letter }
      - { value: John Doe Oral History Interview, note: an oral history }
      - { value: Western Gateway 1937 from West, note: a postcard }
      - { value: Bi-Centennial Special Excursion Ticket, note: a ticket }
    unique: error
    rules:
      - { kind: no-article, why: "Titles are sorted by their first word, so New York Heritage drops The, A and An." }
      - { kind: no-brackets, why: "New York Heritage uses no brackets, even for a title that you made up." }
      - { kind: placeholder, message: "Make up a short title that says what the item shows or is." }
      - &one-line
        kind: one-line
        section: General Guidelines and Instructions
        why: Line breaks and tabs would break the upload to CONTENTdm.
      - &no-html { kind: no-html, section: 20. Contact Information }
    map: { dc: title, qdc: "dc:title" }

  - id: description
    label: Description
    obligation: recommended
    meaning: description
    section: 2. Description
    question: What does the item show or say?
    guidance:
      - "Write a few plain sentences: who, what and where"
      - Quote any caption or handwritten note that is not in the title
      - Use the everyday words that people would search for
      - Background history goes in Notes, not here
    details: >-
      Tell someone who cannot see the item what is in it. You may write your own account, or take a summary or a table
      of contents from the item. Mention what a viewer might miss or wonder about: which river that is, whether the
      view is from the air, whether the building still stands. Keep to the item itself, and put its wider history
      in Notes.


      This is also the place for a caption or inscription that is not the title; search words that the subject lists
      lack (such as "trolley", where the list has "Street railroads"); nicknames and other forms of a name; the name of
      the item's language; and your reasons for an estimated date.


      Write one paragraph, with no line breaks or tabs.
    examples:
      - value: 'Three children skate on the mill pond, with the gristmill behind them. Written on the back: "First ice!"'
        note: a photograph
      - { value: Margaret Carter recalls growing up on a dairy farm and her first job., note: an oral history }
    input: long
    rules:
      - *one-line
      - *no-html
      - &blank-if-unknown
        kind: placeholder
        section: General Guidelines and Instructions
        why: New York Heritage leaves a field empty when there is nothing to put in it.
    map: { dc: description, qdc: "dc:description" }

  - id: creator
    label: Creator
    obligation: recommended
    repeatable: true
    meaning: creator
    section: 3. Creator
    question: Who made it? Name the photographer, author, artist or organization.
    guidance:
      - "Type a name as you would say it: Fred Long is offered as Long, Fred"
      - "Add birth and death years if you know them: Smith, John, 1901-1968"
      - For an oral history, name the person interviewed and add (Narrator)
      - No idea? Type unknown
    details: >-
      Name whoever is mainly responsible for the original item, not whoever scanned it. If nobody knows, write
      unknown. Some institutions leave the field empty instead, which is allowed too.


      People are written surname first, then first name and middle name or initial, then years of birth and death if
      known. Leave out titles such as Dr. or Reverend, and nicknames, unless the person cannot be told apart without
      them. Those forms can go in Description.


      Organizations keep their full name in its usual order. For part of a larger body, go from largest to smallest
      with periods between.


      Where you can, copy the form of the name from the Library of Congress name file (id.loc.gov), or failing that
      from VIAF (viaf.org) or the Getty's list of artists (ULAN).


      If it is not obvious what the person did, add a role in parentheses. In an oral history the creator is the person
      interviewed, with the role Narrator, and the interviewer goes in Contributors.


      If the creator also published the item, give the name again in Publisher of Original.
    examples:
      - { value: "Long, Fred", note: years not known }
      - { value: "Smith, John, 1901-1968; Meyers, Rudolf, 1916-", note: two creators }
      - { value: Rensselaer County Agricultural Society, note: an organization }
      - { value: "Carter, Margaret, 1921- (Narrator)", note: the person interviewed }
      - { value: "United States. Army. Infantry Division, 27th", note: part of a larger body }
      - { value: Sister Mary Anne, note: surname not known }
    vocabulary: { lists: [lcnaf, ulan] }
    rules:
      - { kind: name, unknown: word, honorifics: false }
      - *one-line
    map: { dc: creator, qdc: "dc:creator" }

  - id: subject
    label: Subject
    aliases: [Subject.TGM, Subject.LCSH, Subject.AAT, Subject.MeSH, Subject.LCNAF]
    obligation: recommended
    repeatable: true
    meaning: subject
    section: 4. Subject
    question: What is it about? Name the main things, people or events.
    guidance:
      - Add one subject at a time, and pick a listed term when one fits
      - People and organizations can be subjects too, as in Ball, Eliphalet
      - A useful word that no list has can go in Description
    details: >-
      Say what the item is about, not what kind of thing it is. Take terms from a standard list, so that one search
      finds everything on a topic: the Thesaurus for Graphic Materials (TGM, good for pictures), Library of Congress
      Subject Headings (LCSH, good for texts), the Art & Architecture Thesaurus (AAT) or Medical Subject Headings
      (MeSH). Names come from the Library of Congress name file or VIAF.


      A term that is in one of those lists but new to your collection joins it once it is approved. A word that is in
      none of them belongs in Title or Description, where a search will still find it.


      CONTENTdm ties each Subject field to one list. If you draw on several lists, ask your library council about
      setting up a field for each, such as Subject.TGM and Subject.LCSH.
    examples:
      - { value: Schools; Private schools; Boarding schools, note: from TGM }
      - { value: "World War, 1939-1945", note: from LCSH }
      - { value: "Ball, Eliphalet", note: a person }
      - { value: "United States. Army. Signal Company, 27th", note: an organization }
    vocabulary: { lists: [tgm, lcsh, aat, mesh, lcnaf], control: approval }
    rules: [*one-line, *blank-if-unknown]
    map: { dc: subject, qdc: "dc:subject" }

  - id: location
    label: Location
    repeatable: true
    meaning: place
    section: 5. Location
    question: What place does it show or talk about?
    guidance:
      - Type the town, and its county and state are offered
      - "Outside the United States, give the town and country: Paris - France"
      - Not where it was made or is kept, unless it is about that place
      - Skip this if there is no place or you do not know it
    details: >-
      Fill this in only when the item pictures a place or is about one. A portrait that was taken in Albany, but shows
      nothing of Albany, has no Location. Neither does an item whose place is not known.


      In the United States, give the village, town or city, then the county, then the state. Elsewhere, give the town
      and the country. For a river, lake or mountain, give its name and the state. A hyphen with a space on each side
      goes between the parts.


      To check a spelling, look in Library of Congress Subject Headings or in the Getty's list of places (TGN).
    examples:
      - { value: Fonda - Montgomery County - New York, note: a village }
      - { value: Paris - France, note: outside the United States }
      - { value: Hudson River - New York, note: a natural feature }
    vocabulary: { lists: [tgn] }
    rules:
      - kind: place
        parts: [town, county, state]
        separator: " - "
        headings: accept
        exactParts: true
        homeState: New York
      - *one-line
      - *blank-if-unknown
    map: { dc: coverage, qdc: "dcterms:spatial" }

  - id: contributors
    label: Contributors
    aliases: [Contributor]
    repeatable: true
    meaning: contributor
    section: 6. Contributors
    question: Did anyone else help make it, such as an editor or interviewer?
    guidance:
      - "Type the name and what they did: John Smith (Interviewer)"
      - It is offered back surname first, like Creator
      - Skip this if there was nobody else or you do not know
    details: >-
      Name people or organizations that had a real but smaller part in making the original: an editor, illustrator,
      printer or translator, or the person who asked the questions in an oral history. After each name, put the role
      in parentheses. Roles come from the Library of Congress list of relator terms.


      Write names as for Creator: surname first, with years of birth and death if known, and with no titles or
      nicknames unless they are needed. Organizations keep their usual order, from the largest part to the smallest
      with periods between.


      Look for the name in the Library of Congress name file, then in VIAF or ULAN. If none has it, a cataloger can
      form it by the AACR2, DACS or RDA rules.
    examples:
      - { value: "Smith, John (Interviewer)", note: an oral history }
      - "Santiago, Victor (Translator)"
      - "Child, William (Printer)"
    vocabulary: { lists: [lcnaf, ulan] }
    rules:
      - { kind: name, honorifics: false, roleExpected: true }
      - *one-line
    map: { dc: contributor, qdc: "dc:contributor" }

  - id: publisher_of_original
    label: Publisher of Original
    repeatable: true
    meaning: original-publisher
    section: 7. Publisher of Original
    question: If the item was published, who published it?
    guidance:
      - Copy the name as it is printed, often on the back or the title page
      - If the creator also published it, give that name again here
      - Skip this if it was never published or you do not know
    details: >-
      Name the company, organization or person that issued the original item. Use the form in the Library of Congress
      name file if there is one, and otherwise the form printed on the item. When creator and publisher are the same,
      the name goes in both fields. Leave this empty if the publisher is not known.


      Whoever scanned the item goes in Publisher of Digital.
    examples:
      - { value: "C. W. Hughes & Co., Inc.", note: a postcard }
      - { value: The American Press, note: a broadside }
      - { value: Guilderland Historical Society, note: a booklet }
    vocabulary: { lists: [lcnaf] }
    rules: [*one-line, *blank-if-unknown]
    map: { dc: publisher, qdc: "dc:publisher" }

  - id: date_of_original
    label: Date of Original
    obligation: recommended
    meaning: date
    section: 8. Date of Original
    question: When was the item itself made? Not when it was scanned.
    guidance:
      - "Type as much as you know, in any form: Sept 15 1917, May 1900, 1921"
      - "A guess or a span of years is fine: about 1934, 1907 to 1915"
      - No idea at all? Type unknown
    details: >-
      Dates are written year first: 1917-09-15 for a day, 1900-05 for a month, 1921 for a year. A question mark shows
      an estimate (1934?), and a hyphen joins the first and last years of a span (1907-1915, or 1870?-1875? if both
      are estimates). Type the date in your own way and it is put into this form.


      If you estimated, say in Description what you went by, such as a postmark or the style of a car.


      If you cannot even guess, write unknown instead of leaving the field empty, so that undated items can be found
      again later.
    examples:
      - { value: "1917-09-15", note: "September 15, 1917" }
      - { value: "1934?", note: about 1934 }
      - { value: "1907-1915", note: some time in these years }
      - { value: "1900-05", note: May 1900 }
      - { value: "1870?-1875?", note: about 1870 to 1875 }
      - { value: unknown, note: no way to tell }
    rules:
      - { kind: date, range: "{from}-{to}", approximate: "{date}?", approximateRange: "{from}?-{to}?", unknown: word }

  - id: hidden_date
    label: Hidden Date
    obligation: recommended
    repeatable: true
    meaning: search-date
    section: 9. Hidden Date
    question: Under which dates should a search find this item?
    guidance:
      - This is worked out for you from Date of Original
      - No question marks or words, and a span lists each of its years
      - It stays empty when the date is unknown
    details: >-
      Visitors never see this field. The website uses it to search and sort by date, so it holds only plain dates,
      year first. An estimate loses its question mark, and a span becomes a list of every year in it. Doubt and the
      word unknown belong in Date of Original, and your evidence for an estimate in Description or Notes.
    examples:
      - { value: "1917-09-15", note: an exact date }
      - { value: "1934; 1935; 1936; 1937; 1938; 1939", note: 1934 to 1939 }
    ask: never
    derive: { kind: years, from: date_of_original }
    rules:
      - { kind: date, eachYear: true }
    map: { dc: date, qdc: "dc:date" }

  - id: physical_format
    label: Physical Format
    obligation: recommended
    meaning: genre
    section: 10. Physical Format
    question: More exactly, what kind of item is it?
    guidance:
      - Type an everyday word, such as letter, ticket, chair or sheet music
      - Choose just one. The list shows what fits the Type that you gave
      - Choose plain Photographs only if you cannot tell which kind it is
    details: >-
      Physical Format narrows down the Type: an Image may be one of the Maps, and a Physical Object may be Furniture.
      Choose the Type first, then the one format under it that fits best. Each choice shows its meaning.


      The list belongs to New York Heritage and cannot be added to. If nothing fits exactly, take the nearest and give
      the exact word in Physical Description or Description.


      For something made on a computer or with a digital camera, choose Born digital.
    examples:
      - { value: Postcards, note: Type is Still Image }
      - { value: Oral histories, note: Type is Sound }
      - { value: Maps, note: Type is Image }
      - { value: Furniture, note: Type is Physical Object }
    vocabulary: { lists: [nyheritage-formats], control: closed, narrowedBy: type }
    map: { dc: format, qdc: "dc:format" }

  - id: physical_description
    label: Physical Description
    obligation: recommended
    meaning: physical-description
    section: 11. Physical Description
    question: What is the original like, and how big or long is it?
    guidance:
      - "Say what it is, its color or material, and its size: height x width"
      - Measure in inches, and the centimeters are offered
      - For a book, count the pages. For a recording, give the minutes
    details: >-
      Help someone picture the original. Say what it is and what it is made of, then give its size, with semicolons
      between the parts. Height comes first, then width, then depth, in both inches and centimeters. Give the number
      of pages for a volume and the running time for a recording. For something born digital, give the file's format
      and size, and put the camera in Technical Data.


      Describe the whole object, not each page. You may use terms from TGM or AAT, but plain words are fine, and they
      can appear in Title or Description as well. Measuring is easiest while the item is out for scanning.
    examples:
      - { value: "postcard; color; 3 x 5 in. (7.7 x 12.7 cm.)", note: a postcard }
      - { value: "sound cassette; 20 min.", note: a tape }
      - { value: "unbound serial; 12 p.; 8.25 x 5.25 in. (21 x 13.5 cm.)", note: a bulletin }
      - { value: "original digital photograph; JPEG; 3.66 MB (3072x2304 pixels)", note: born digital }
    rules:
      - { kind: dimensions, why: New York Heritage likes sizes in both inches and centimeters. }
      - *one-line
      - *blank-if-unknown
    map: { dc: source, qdc: "dc:source" }

  - id: local_location
    label: Local Location
    meaning: shelf-location
    section: 12. Local Location
    question: Where in your building is the original kept?
    guidance:
      - Give the collection, box, folder, drawer or accession number
      - The public sees this, unless your council has hidden the field
    details: >-
      Give whatever would help staff put their hands on the original, such as the collection that it belongs to and
      its box and folder.


      This is shown on the website. If that is a security worry, your library council can hide the field, but only for
      all of your institution's items at once.
    examples:
      - "Saltsman Collection, Box 1"
      - "Ellsworth Collection, drawer 1.2"
    ask: more
    rules: [*one-line, *blank-if-unknown]

  - id: relation
    label: Relation
    meaning: relation
    section: 13. Relation
    question: Is there a related item, exhibit or finding aid to link to?
    guidance:
      - Give its name, a semicolon, and then its web address
      - For another New York Heritage item, use its "reference URL"
      - Ask your library council first, as this field must be switched on
    details: >-
      Point to something connected with this item, in New York Heritage or anywhere else: another version of it, a
      photograph that it mentions, an exhibit that includes it, or a finding aid. The other item may link back, but
      need not.


      An address that starts with http:// becomes a link. For items in New York Heritage, copy the reference URL that
      CONTENTdm gives. This field is not in the standard template, so your council administrator has to add it.
    examples:
      - value: A History of US Public Libraries; https://dp.la/exhibitions/exhibits/show/history-us-public-libraries
        note: an exhibit that includes the item
    ask: more
    rules: [{ kind: url-semicolon, section: 20. Contact Information }, *one-line, *blank-if-unknown]
    map: { dc: relation, qdc: "dc:relation" }

  - id: type
    label: Type
    obligation: recommended
    repeatable: true
    meaning: type
    section: 14. Type
    question: Broadly, what kind of thing is the original?
    guidance:
      - Type an everyday word, such as photo, letter, map or tape
      - Photographs and postcards are Still Image. Maps and art are Image
      - Physical Object is only for solid things, such as a chair or a medal
      - An illustrated book can be both Text and Still Image
    details: >-
      Choose the broad kind of the original, not of its scan: a scanned letter is Text. The next question, Physical
      Format, is more exact, and its choices depend on this one.


      You may give more than one, such as Text and Still Image for an illustrated book, or Moving Image and Sound for
      a video with a soundtrack. Keep Physical Object for three-dimensional things, and never use it for a photograph
      or a postcard. No terms can be added to the list.
    examples:
      - { value: Still Image, note: a photograph or postcard }
      - { value: Text, note: a letter or diary }
      - { value: Sound, note: an oral history }
      - { value: Text; Still Image, note: an illustrated book }
    vocabulary: { lists: [dcmi-types], control: closed }
    map: { dc: type, qdc: "dc:type" }

  - id: language
    label: Language
    repeatable: true
    meaning: language
    section: 15. Language
    question: What language is it written or spoken in?
    guidance:
      - "Type the language's name and its code is written: German becomes ger"
      - Add each language if there are several
      - Skip this for a picture or object with no words
    details: >-
      Give the language of the writing, or of the speech in a recording. It is stored as a three-letter code from the
      ISO 639-2 list, which is looked up for you. You may also name the language in full in Description.
    examples:
      - { value: eng, note: English }
      - { value: spa, note: Spanish }
      - { value: eng; fre; ger, note: "English, French and German" }
    rules:
      - { kind: language, write: iso639-2 }
    map: { dc: language, qdc: "dc:language" }

  - id: format_of_digital
    label: Format of Digital
    obligation: recommended
    meaning: media-type
    section: 16. Format of Digital
    question: What kind of file will be uploaded?
    guidance:
      - Type the end of the file's name, such as jpg, tif, pdf or mp3
      - Describe the copy that goes online, not your master copy
    details: >-
      Give the standard name (the media type, or MIME type) for the kind of file that you upload. If you keep a TIFF
      master but upload a JPEG, this is image/jpeg, and the master is described in Technical Data.


      If the item was digital from the start, also choose Born digital in Physical Format, and say more in Physical
      Description and Technical Data.


      For sound and video, you may want to put a copy on a site such as the Internet Archive too.
    examples:
      - { value: image/jpeg, note: a .jpg file }
      - { value: image/tiff, note: a .tif file }
      - { value: application/pdf, note: a .pdf file }
      - { value: video/mp4, note: an .mp4 file }
    fromFile: ["{mediaType}"]
    rules:
      - { kind: media-type, accept: [audio/mp3, video/x-ms-wmv], fileField: file_name }

  - id: identifier
    label: Identifier
    obligation: recommended
    meaning: identifier
    section: 17. Identifier
    question: What number or code tells this item from all the others?
    guidance:
      - The file name without its ending works well, such as erie001
      - Letters and digits are best, with zeros in front (erie001, not erie1)
      - An accession number is fine, as long as no other item has it
    details: >-
      Every item needs a code of its own. The simplest is the file name without its ending. For an item with many
      pages, all the pages share one code, usually from the first page's file name.


      These are advised but not required: fewer than 30 characters; only letters and digits, since CONTENTdm cuts a
      search term short at a hyphen or underscore; and zeros in front of numbers, so that they sort in order.


      Your own numbering, such as accession numbers, is acceptable if no two items share a number. Talk to your library
      council before using call numbers.
    examples:
      - { value: erie001, note: from erie001.jpg }
      - { value: VYD0015, note: an OCLC symbol and a number }
      - "118588"
    unique: error
    sequence: true
    fromFile: ["{stem}"]
    rules:
      - { kind: identifier, maxLength: 29, digits: 3 }
      - { kind: suggest, from: file_name, take: stem }
      - *one-line

  - id: collection_id
    label: Collection ID
    obligation: required
    meaning: collection-id
    section: 18. Collection ID
    question: What code did your library council give this collection?
    guidance:
      - It is usually your OCLC symbol and a number, such as VTP001
      - Your library council assigns it, so ask them if you do not have one
    details: >-
      This code keeps one digital collection apart from your institution's others. Visitors do not see it, but nothing
      can be uploaded without it. It is usually your institution's OCLC symbol followed by 001 for your first
      collection, 002 for the second and so on.


      Do not make one up. Your library council assigns it, and may first ask for a description of the collection.
    examples:
      - { value: VTP001, note: an institution's first collection }
      - { value: VTP002, note: its second }
    ask: once
    vocabulary: { lists: [local-collection_id] }
    rules:
      - { kind: pattern, matches: '[^;,]+', severity: warning, message: Give one code only. }
      - *one-line
      - { kind: placeholder, message: Ask your library council for this collection's code. }
    map: { dc: identifier, qdc: "dc:identifier" }

  - id: holding_institution
    label: Holding Institution
    obligation: recommended
    meaning: holding-institution
    section: 19. Holding Institution
    question: Which library, museum or society keeps the originals?
    guidance:
      - Give its full name, written the same way on every record
      - If a private owner would rather not be named, type Private Collection
    details: >-
      Name the institution where the original is kept, or its private owner. A department may follow, after a period.


      Visitors can click this name to see everything from your institution, which works only if it is exactly the same
      on every record.
    examples:
      - New York State Military Museum
      - { value: The College of Saint Rose. Archives and Special Collections, note: with a department }
      - { value: Private Collection, note: an owner who is not named }
    ask: once
    vocabulary: { lists: [local-holding_institution] }
    rules: [{ kind: used-values }, *one-line, *blank-if-unknown]

  - id: contact_information
    label: Contact Information
    obligation: recommended
    meaning: contact
    section: 20. Contact Information
    question: How can the public reach the institution that keeps the originals?
    guidance:
      - Give any of its street address, phone number, email and website
      - Put the website last, because a semicolon after it breaks the link
      - Type <br> wherever you want a new line on the web page
    details: >-
      Say how to get in touch with the holding institution. The parts run together on one line on the website, so
      separate them with commas or semicolons. Or put <br> between them to give each its own line. This is the one
      field in which that tag is expected.


      Never put a semicolon straight after a web address: it becomes part of the link, which then fails.
    examples:
      - "Hometown Public Library, 12 North Road, Smithville, NY 12234; (518) 555-0142; www.example.org"
      - value: "Hometown Public Library<br>12 North Road, Smithville, NY 12234<br>history@example.org"
        note: on three lines
    ask: once
    rules:
      - { kind: url-semicolon }
      - { kind: one-line, lineBreak: <br> }
      - { kind: no-html, allow: [br] }

  - id: publisher_of_digital
    label: Publisher of Digital
    obligation: recommended
    repeatable: true
    meaning: digital-publisher
    section: 21. Publisher of Digital
    question: Which organization scanned the items and is putting them online?
    guidance:
      - If it is the one that keeps the originals, give the same name again
      - To thank a person or department, also add Digitized by and the name
    details: >-
      Name the organization that made the digital copy. Often that is the holding institution, and then the name goes
      in both fields. If a library scans items that belong to a historical society, the library goes here and the
      society in Holding Institution.


      To credit a person or department, add a second value that starts with "Digitized by".
    examples:
      - Bethlehem Public Library
      - { value: Schenectady County Community College; Digitized by John Doe, note: with a credit }
    ask: once
    rules: [{ kind: suggest, from: holding_institution }, *one-line, *blank-if-unknown]

  - id: date_of_digital
    label: Date of Digital
    obligation: recommended
    meaning: date-digitized
    section: 22. Date of Digital
    question: When was it scanned, or otherwise made digital?
    guidance:
      - "Type the day, the month or just the year: July 1 2004, April 2000"
      - For a tape or film, give the date when it was copied to a file
    details: >-
      Give the date when the master digital file was made. For an oral history first recorded on tape, that is when the
      tape was transferred, not the day of the interview. It is written year first, and visitors do not see it.
    examples:
      - { value: "2004-07-01", note: "July 1, 2004" }
      - { value: "2000-04", note: April 2000 }
      - { value: "2001", note: only the year is known }
    fromFile: ["{date}"]
    rules:
      - { kind: date, earliest: 1970, notBefore: [date_of_original] }

  - id: digital_collection
    label: Digital Collection
    obligation: recommended
    meaning: collection
    section: 23. Digital Collection
    question: What is this collection called on New York Heritage?
    guidance:
      - Use the name agreed with your library council, spelled the same way
      - It need not match the name of the collection on your shelves
    details: >-
      Together with Collection ID, this name sorts your institution's items into separate collections. Visitors click
      it to see the whole collection, so even a small difference in spelling splits the collection in two.


      Your library council adds each name to a list, and may first ask you to describe the collection. The collection
      record in this program holds that description.
    examples:
      - Town of Clifton Park History Collection
      - Love Canal Images
    ask: once
    vocabulary: { lists: [local-digital_collection] }
    rules: [*one-line, *blank-if-unknown]
    map: { dc: relation, qdc: "dcterms:isPartOf" }

  - id: library_council
    label: Library Council
    obligation: recommended
    section: 24. Library Council
    question: Which library council does your institution belong to?
    guidance:
      - Not sure? Type your county to find the council that serves it
      - Initials such as CDLC become the full name
    details: >-
      Seven of New York's nine regional library councils use this guideline. Choose the one of which your institution
      is a member. Its full name is written, never its initials, and no names can be added to the list.


      Your council is also the place to ask when no field seems to fit what you want to record. Do not borrow a field
      meant for something else, as that spoils searches across collections.
    examples:
      - Capital District Library Council
    ask: once
    vocabulary: { lists: [nyheritage-councils], control: closed }

  - id: notes
    label: Notes
    meaning: note
    section: 25. Notes
    question: Is there background that would help people understand the item?
    guidance:
      - Give the story behind the item, or anything that fits nowhere else
      - What the item itself shows or says goes in Description
    details: >-
      Use this for history and context: what led up to the event pictured, what became of the building, where an
      interview was recorded, or more about how you dated the item. Write one paragraph, with no line breaks or tabs.
    examples:
      - The mill closed in 1931 and was taken down when the highway was widened.
    input: long
    ask: more
    rules: [*one-line, *no-html, *blank-if-unknown]

  - id: rights
    label: Rights
    obligation: required
    meaning: rights
    section: 26. Rights
    question: Is it under copyright, and may people reuse it?
    guidance:
      - Type what you know, such as public domain, in copyright or don't know
      - If nobody has looked into it, choose Copyright Not Evaluated
      - The statement's name and web address are both written for you
    details: >-
      Choose one of eight standard statements from RightsStatements.org. Nothing can be uploaded, or passed on to the
      Digital Public Library of America, without one. It must be written exactly: the name, a semicolon, and the web
      address with nothing after it.


      Four are for items in copyright: permission is needed; educational use is allowed; non-commercial use is allowed;
      or the owner could not be found after a fair search. No Copyright - United States means public domain. No Known
      Copyright means that you believe so but cannot be sure. Copyright Undetermined means that you looked and key
      facts are missing. Copyright Not Evaluated means that nobody has looked.


      New York Heritage does not take the statements for EU orphan works, contractual restrictions, or out-of-copyright
      items limited to non-commercial use. A credit line goes in Citation Information.
    examples:
      - { value: "Copyright Not Evaluated; http://rightsstatements.org/vocab/CNE/1.0/", note: nobody has checked }
      - { value: "No Copyright - United States; http://rightsstatements.org/vocab/NoC-US/1.0/", note: public domain }
      - { value: "In Copyright; http://rightsstatements.org/vocab/InC/1.0/", note: permission is needed }
    ask: once
    rules:
      - kind: rights
        write: label-uri
        offer: [InC, InC-EDU, InC-NC, InC-RUU, NoC-US, CNE, UND, NKC]
        refuse: [InC-OW-EU, NoC-CR, NoC-NC]
        discourage: [NoC-OKLR]
        creativeCommons: refuse
        labels: { InC-RUU: In Copyright - Rights-Holder(s) Unlocatable or Unidentifiable }
    map: { dc: rights, qdc: "dc:rights" }

  - id: citation_information
    label: Citation Information
    obligation: recommended
    meaning: citation
    section: 27. Citation Information
    question: Should anyone besides your institution be credited?
    guidance:
      - The address of New York Heritage's citation page is filled in for you
      - Put any extra credit before that address, and nothing after it
    details: >-
      This field links to the page that tells people how to cite an item. That page already asks them to credit the
      Holding Institution and the Publisher of Digital, so the address alone is nearly always enough.


      If someone else must be credited, write that first, then a semicolon, then the address. Anything after the
      address, even a semicolon, breaks the link.
    examples:
      - https://nyheritage.org/citation-information
      - value: "Please credit: SUNY Binghamton Historical Collections; https://nyheritage.org/citation-information"
        note: with an extra credit
    ask: more
    default: [https://nyheritage.org/citation-information]
    rules:
      - { kind: url-semicolon }
      - kind: avoid
        matches: '^(?!.*nyheritage\.org/citation-information)(.*[^;\s])[;\s]*$'
        replaceWith: $1; https://nyheritage.org/citation-information
        message: End with the address of New York Heritage's citation page.
      - kind: avoid
        matches: '^(.*)(https?://\S*nyheritage\.org/citation-information/?)[;,.\s]+([^;,.\s].*)$'
        replaceWith: $1$3; $2
        message: Put any credit before the address, not after it.
      - kind: avoid
        matches: '(?:https?://\S*nyheritage\.org/citation-information/?[.,]+|(?<![/.])(?:www\.)?nyheritage\.org/citation-information/?[.,]*)$'
        replaceWith: https://nyheritage.org/citation-information
        message: The link works only with https:// before it and nothing after it.
      - *one-line

  - id: technical_data
    label: Technical Data
    obligation: recommended
    repeatable: true
    meaning: technical
    section: 28. Technical Data
    question: What equipment and settings were used to make the digital files?
    guidance:
      - Name the scanner or camera, the software, and the resolution
      - Add the kind of master file and its color settings if you know them
      - Skip this if you do not know
    details: >-
      These facts help whoever has to look after the files years from now, so they are well worth giving. Include what
      you know of: file format, scanner or camera, software, bit depth, resolution, color space, size in bytes, size in
      pixels, compression and checksum. It is easiest to note them while scanning.


      Mention any retouching of the online copy, such as a change of color or contrast, and do as little of it as you
      can. Leave the field empty if nothing is known.
    examples:
      - JPEG made from archival TIFF - Epson Perfection V700 Photo scanner
      - MicroTek 9800XL; Adobe Photoshop Elements 2.0; 400 dpi; 24 bit color; RGB; no compression
    ask: once
    fromFile: ["{scanner}", "{software}", "{resolution} dpi", "{bytes} bytes", "{width} x {height} pixels"]
    rules: [*one-line, *blank-if-unknown]

  - id: transcript
    label: Transcript
    meaning: transcript
    section: 29. Transcript
    question: If it has writing or speech, what are the exact words?
    guidance:
      - Type or paste the words, so that people can search for them
      - Well worth doing for letters, documents and interviews
      - Skip this for an item with no words
    details: >-
      A scan is only a picture, so nobody can search the words in it until they are typed here. A transcript is
      strongly advised for every text item. Type it, or paste it from another program. It is kept as plain text, with
      no formatting, line breaks or tabs.


      For printed pages, your library council has software (OCR) that can read the words for you. For an item with many
      pages, CONTENTdm can instead import one plain .txt file for each page. The Smithsonian has advice on transcribing
      at transcription.si.edu/tips.
    examples:
      - Dear Ada, Arrived safe on the noon train. Rain all day. Home Tuesday. Will
    input: long
    fromFile: ["{text}"]
    rules: [*one-line]

  - id: latitude
    label: Latitude
    meaning: latitude
    section: 30. Latitude
    question: How far north or south is the place shown?
    guidance:
      - Only if you know the exact spot. Fill in Longitude too
      - Paste it from a map. Degrees and minutes or N and S are converted
      - Use the spot of the main subject, or else where the camera stood
    details: >-
      Give coordinates only when you are fairly sure of them, and always give both. If the picture is of one thing, such
      as a bridge or a waterfall, use that thing's position. If it is a general view, use the spot from which it was
      taken.


      Latitude is written as a plain number with five decimal places and no spaces, degree signs or letters. South of
      the equator it starts with a minus sign.
    examples:
      - { value: "42.81424", note: north of the equator }
      - { value: "-12.34560", note: south of the equator }
    ask: more
    rules:
      - { kind: coordinate, axis: latitude }
      - { kind: needs, field: longitude }
    map: { dc: coverage, qdc: "dcterms:spatial" }

  - id: longitude
    label: Longitude
    meaning: longitude
    section: 31. Longitude
    question: How far east or west is the place shown?
    guidance:
      - Only if you know the exact spot. Fill in Latitude too
      - Paste it from a map. Degrees and minutes or E and W are converted
      - West is negative, so places in New York start with a minus sign
    details: >-
      Use the same spot as for Latitude: the main subject of the picture or, for a general view, where it was taken
      from. Give both numbers or neither.


      Longitude is written as a plain number with five decimal places and no spaces, degree signs or letters. West of
      Greenwich it starts with a minus sign.
    examples:
      - { value: "-73.93957", note: west }
      - { value: "87.62876", note: east }
    ask: more
    rules:
      - { kind: coordinate, axis: longitude }
      - { kind: needs, field: latitude }
    map: { dc: coverage, qdc: "dcterms:spatial" }

  - id: file_name
    label: File Name
    aliases: [Filename]
    obligation: required
    meaning: file-name
    section: 32. File Name
    question: What is the name of the scan or other digital file?
    guidance:
      - Copy the name exactly, with its ending, such as erie001.jpg
      - Good names use small letters, digits, - and _, and have no spaces
      - If you change the name here, rename the file itself to match
    details: >-
      Give the name of the file that will be uploaded, including the ending after the dot. No two files may share a
      name. Agree on a pattern before scanning starts: your OCLC symbol followed by a running number works well.


      These are advised but not required: fewer than 30 characters before a three-letter ending; only small letters,
      digits, hyphens and underscores; no spaces; and zeros in front of numbers.


      CONTENTdm takes files in the order of their names, so number the pages 001, 002 and so on to keep them in order.
    examples:
      - erie001.jpg
      - srr013.tif
    unique: error
    sequence: true
    fromFile: ["{name}"]
    rules:
      - { kind: file-name, maxLength: 29, lowerCase: true, digits: 3 }
