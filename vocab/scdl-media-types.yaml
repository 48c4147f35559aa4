title: South Carolina Digital Library media types
source: Terms that the South Carolina Digital Library recommends from Getty's Art & Architecture Thesaurus
terms:
  - label: Aerial photographs
    definition: Pictures of the ground, shot from the air.
    variants: [Aerial photos, Air photos]
    everyday: [bird's-eye view, from above, drone]
    broader: [Photographs]
  - label: Architectural drawings
    definition: Plans and views of a building, whether or not it was ever built.
    everyday: [blueprint, floor plan, elevation, building plan]
    broader: [Drawings]
  - label: Atlases
    definition: Books made up of maps.
    everyday: [map book, plat book]
    related: [Maps]
  - label: Bible records
    definition: A family's births, weddings and deaths, as written into its Bible.
    everyday: [family bible, genealogy, family tree]
  - label: Books
    definition: Pages bound into a volume, whether printed, handwritten or blank.
    everyday: [novel, textbook, cookbook, hymnal, volume, monograph, thesis, catalog]
  - label: Broadsides
    definition: Large single sheets, mostly words, that announce or advertise something.
    everyday: [notice, proclamation, flyer, handbill, advertisement]
    related: [Posters]
  - label: Chapbooks
    definition: Cheap little booklets of tales or verse, of the kind that peddlers sold.
    everyday: [ballad, nursery rhymes, poetry booklet]
  - label: Children's books
    definition: Books for children under about twelve to enjoy. Not comics or schoolbooks.
    everyday: [picture book, storybook, kids book, fairy tales]
    broader: [Books]
  - label: City directories
    definition: Books that list who lived and did business in a town, from A to Z.
    everyday: [phone book, address list, business directory]
  - label: Clippings
    definition: Articles or pictures cut out of a newspaper, magazine or book.
    variants: [Newspaper clippings, Cuttings]
    everyday: [article, newspaper article, obituary, news story]
  - label: Correspondence
    definition: Written messages from one person or office to another.
    everyday: [letter, mail, memo, memorandum, note, telegram, cable, envelope, email, greeting card]
    related: [Postcards]
  - label: Diaries
    definition: One person's daily writing about their own life and thoughts.
    everyday: [personal journal, notebook]
    related: [Journals, Memoirs]
  - label: Documents
    definition: Recorded information of any kind. Choose it when no closer term fits.
    everyday: [paperwork, record, deed, will, contract, certificate, diploma, report, form, receipt]
  - label: Drawings
    definition: Pictures made of lines, with pencil, pen, chalk or a computer.
    everyday: [sketch, cartoon, illustration, diagram, artwork]
  - label: Ephemera
    definition: Things made for a moment's use and meant to be thrown away.
    everyday: [ticket, label, coupon, invitation, trade card, business card, bumper sticker, calendar]
  - label: Fire insurance maps
    definition: Street maps drawn for insurers, showing what each building is made of.
    everyday: [Sanborn]
    broader: [Maps]
  - label: Glass plate negatives
    definition: Photographic negatives on sheets of glass.
    variants: [Glass negatives]
    everyday: [dry plate, wet plate]
    broader: [Negatives (photographs)]
  - label: Images
    definition: Flat pictures of any kind. Add a closer term too, if one fits.
    everyday: [picture, graphic]
  - label: Journals
    definition: Books in which a person or group logged events or dealings, often in money.
    everyday: [ledger, account book, daybook, logbook, cash book]
    related: [Diaries, Periodicals]
  - label: Lantern slides
    definition: Pictures on glass, about 3 by 4 inches, made to be projected.
    variants: [Magic lantern slides]
    everyday: [slide, glass slide, transparency]
  - label: Manuscripts
    definition: Writing done by hand or typewriter, as opposed to published.
    everyday: [handwritten, typescript, draft, papers, poem, essay, recipe]
  - label: Maps
    definition: Scale drawings of an area, showing where things are.
    everyday: [plat, chart, survey, town plan]
  - label: Memoirs
    definition: A person's own story, written looking back.
    everyday: [autobiography, reminiscence, recollections, life story]
    related: [Diaries]
  - label: Menus
    definition: Lists of the food on offer at a restaurant or a meal.
    variants: [Bills of fare]
    everyday: [wine list, banquet]
  - label: Minutes (administrative records)
    definition: The official notes of a meeting.
    variants: [Minutes, Meeting minutes]
    everyday: [meeting notes, proceedings, minute book]
  - label: Motion pictures (visual works)
    definition: Moving pictures, on film or videotape.
    variants: [Motion pictures, Movies]
    everyday: [film, video, videotape, home movie, VHS, DVD, footage]
  - label: Negatives (photographs)
    definition: Photographs with light and dark swapped, from which prints are made.
    variants: [Negatives, Photographic negatives]
    everyday: [film strip, acetate, nitrate]
    broader: [Photographs]
  - label: Newspapers
    definition: Daily or weekly publications that report the news.
    everyday: [news, gazette, front page]
    related: [Clippings]
  - label: Newsreels
    definition: Short news films that were shown in movie theaters.
    everyday: [news film, Movietone]
  - label: Oral histories
    definition: Interviews made to keep someone's memories, as a recording or in writing.
    everyday: [interview, conversation, taped memories]
    related: [Sound recordings, Transcripts]
  - label: Paintings (visual works)
    definition: One-of-a-kind pictures made with paint.
    variants: [Paintings]
    everyday: [oil, watercolor, canvas, mural, artwork]
  - label: Pamphlets
    definition: Thin publications of a few pages, folded or stapled but not bound.
    everyday: [brochure, booklet, leaflet, tract]
  - label: Periodicals
    definition: Publications that come out on a schedule, though not every day.
    everyday: [magazine, newsletter, bulletin, serial, quarterly]
  - label: Photographs
    definition: Pictures taken with a camera. Photocopies do not count.
    variants: [Photos]
    everyday: [picture, snapshot, portrait, tintype, daguerreotype, polaroid, cabinet card]
  - label: Photograph albums
    definition: Books with photographs mounted on their pages.
    variants: [Photo albums]
    everyday: [family album]
    related: [Scrapbooks]
  - label: Postcards
    definition: Cards to be mailed with no envelope.
    variants: [Post cards]
    everyday: [picture postcard, postal card, rppc]
  - label: Posters
    definition: Large sheets, usually with a picture, made to hang on a wall.
    everyday: [sign, placard, show bill]
    related: [Broadsides]
  - label: Prints (visual works)
    definition: Pictures pressed from an inked plate, block or screen. Not photographs.
    variants: [Prints]
    everyday: [engraving, etching, lithograph, woodcut, silkscreen]
  - label: Programs (documents)
    definition: Handouts that list what happens at an event and who takes part.
    variants: [Programs, Programmes]
    everyday: [playbill, order of service, funeral program, concert, commencement]
  - label: Quadrangle maps
    definition: Sheets from a series that maps a country in rectangles at one scale.
    everyday: [USGS, quad]
    broader: [Maps]
  - label: School yearbooks
    definition: A school's yearly book about its students and what they did.
    variants: [Yearbooks]
    everyday: [annual, class book]
  - label: Scores
    definition: Written music that shows every player's or singer's part together.
    variants: [Musical scores]
    everyday: [orchestra, composition, arrangement]
    related: [Sheet music]
  - label: Scrapbooks
    definition: Albums into which someone pasted clippings, pictures and keepsakes.
    everyday: [memory book, baby book]
  - label: Sheet music
    definition: Printed music on loose sheets.
    everyday: [song, song sheet, piano music]
    related: [Scores]
  - label: Speeches
    definition: The written words of a talk given in public.
    everyday: [address, lecture, sermon, remarks, eulogy]
  - label: Soil maps
    definition: Maps of which kinds of soil lie where.
    everyday: [soil survey]
    broader: [Maps]
  - label: Sound recordings
    definition: Recorded sound, on tape, disc or anything else.
    variants: [Audio recordings]
    everyday: [tape, cassette, audio, LP, vinyl, CD, reel, mp3]
  - label: Stereographs
    definition: Cards with two nearly matching photographs that look 3-D in a viewer.
    variants: [Stereoviews, Stereo cards]
    everyday: [stereoscope, 3D, double photo]
    broader: [Photographs]
  - label: Topographic maps
    definition: Detailed maps of the shape of the land and what is built on it.
    variants: [Topographical maps]
    everyday: [topo, contour, terrain]
    broader: [Maps]
  - label: Transportation maps
    definition: Maps of roads, railways or other routes.
    everyday: [road map, highway map, railroad map, bus routes]
    broader: [Maps]
  - label: Transcripts
    definition: Word-for-word written copies of something said or written.
    everyday: [transcription, typed interview, testimony]
