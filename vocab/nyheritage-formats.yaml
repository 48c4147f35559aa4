title: New York Heritage Physical Formats
source: New York Heritage, Metadata Dictionary and Usage Guide, Appendices A and B. The definitions here are Fieldwise's own.
terms:
  - label: Advertisements
    under: [Text]
    definition: Paid notices that promote a product, business or event.
    everyday: [ad, advert, want ad, classified, promotion]
  - label: Aerial photographs
    under: [Still Image]
    definition: Photographs of the ground taken from a plane or balloon. Not for pictures of the sky or stars.
    everyday: [air photo, aerial view, from the air, drone photo]
  - label: Albumen prints
    under: [Still Image]
    definition: Photographs on thin, glossy paper coated with egg white, common from the 1850s to the 1890s.
    everyday: [egg white print]
  - label: Ammunition and weapons
    under: [Physical Object]
    definition: Things made for fighting or defense, and what they fire.
    everyday: [sword, gun, rifle, musket, pistol, cannon, artillery, arrowhead, cartridge, bullet, spear, bayonet,
      knife]
  - label: Announcements and press releases
    under: [Text]
    definition: Official notices sent out to spread news or publicize a coming event.
    variants: [Announcements, Press releases]
    everyday: [news release, media release, publicity]
  - label: Architectural drawings (visual works)
    under: [Image]
    definition: Plans and drawings of buildings, built or not, including blueprints.
    variants: [Architectural drawings]
    everyday: [blueprint, blue-line drawing, floor plan, building plan, house plan, elevation]
  - label: Art and decorative works
    under: [Physical Object]
    definition: Art or craft objects, including useful things made to be beautiful.
    everyday: [folk art, craft, sculpture, statue, carving, pottery, quilt, needlework, sampler, ornament, figurine,
      medal, trophy]
  - label: Articles
    under: [Text]
    definition: Single pieces of writing from a newspaper, magazine or other larger work.
    everyday: [clipping, newspaper clipping, cutting, news story, obituary, column, essay]
  - label: Atlases
    under: [Image]
    definition: Maps bound together as a volume.
    everyday: [book of maps, map book]
  - label: Black-and-white photographs
    under: [Still Image]
    definition: Photographs in shades of gray, even if toned or yellowed with age.
    everyday: [b&w photo, bw photo, black and white photo, monochrome, grayscale]
  - label: Books
    under: [Text]
    definition: Pages bound together as a volume, whether printed, handwritten or blank.
    everyday: [novel, volume, bible, cookbook, hardcover, paperback, monograph]
  - label: Born digital
    under: [Moving Image, Sound, Still Image, Text]
    definition: Made on a computer, phone or digital camera, with no paper, film or tape original.
    everyday: [digital photo, digital camera, phone photo, digital recording, digital video, computer file,
      Word document]
  - label: Broadcasts
    under: [Sound]
    definition: Recordings of programs that went out on the radio.
    everyday: [radio, radio show, radio program, newscast]
  - label: Broadsides
    under: [Text]
    definition: Large single sheets, mostly words, printed to be read without folding.
    everyday: [handbill, flyer, proclamation, public notice, playbill]
  - label: Cabinet cards
    under: [Still Image]
    definition: Photographs mounted on stiff card about 6 1/2 by 4 1/4 inches, in use until about World War I.
    everyday: [cabinet photo, mounted portrait]
  - label: Calendars
    under: [Text]
    definition: Charts or booklets that set out the days, weeks and months of a year.
    everyday: [almanac, planner, datebook]
  - label: Cartes-de-visite (card photographs)
    under: [Still Image]
    definition: Small photographs mounted on card about 4 by 2 1/2 inches, most popular in the 1860s.
    variants: [Cartes-de-visite, Carte-de-visite, CDV]
    everyday: [calling card photo, visiting card photo]
  - label: Catalogs
    under: [Text]
    definition: Organized lists that describe things, such as goods for sale or works in a show.
    everyday: [catalogue, price list, mail order, course catalog, auction list]
  - label: Certificates
    under: [Text]
    definition: Documents that officially confirm a fact, an achievement or a promise.
    everyday: [diploma, award, degree, birth certificate, marriage certificate]
  - label: Charts and graphs
    under: [Image]
    definition: Diagrams or tables that show information at a glance.
    everyday: [diagram, table of figures, flowchart, timeline]
  - label: Coins (money)
    under: [Physical Object]
    definition: Metal money issued by a government.
    variants: [Coins]
    everyday: [penny, cent, nickel, dime, silver dollar, currency]
  - label: Collodion prints
    under: [Still Image]
    definition: Photographs on paper coated with collodion, common around 1900.
  - label: Color photographs
    under: [Still Image]
    definition: Photographs in natural or several colors. One tint alone does not count as color.
    variants: [Colour photographs]
    everyday: [color photo, colour photo, color snapshot, polaroid, Kodacolor]
  - label: Contact prints
    under: [Still Image]
    definition: Photographs printed by laying the negative right on the paper, so both are the same size.
    everyday: [contact sheet, proof sheet]
  - label: Containers
    under: [Physical Object]
    definition: Things made to hold other things.
    everyday: [basket, bucket, tea tin, box, bottle, jar, jug, crock, bowl, vase, barrel, crate, trunk, plate, dish,
      cup]
  - label: Correspondence
    under: [Text]
    definition: Letters and email sent from one person or organization to another.
    everyday: [letter, mail, email, envelope, love letter, business letter]
  - label: Costume
    under: [Physical Object]
    definition: Clothing, and things worn or carried with it.
    everyday: [clothing, clothes, dress, shirt, trousers, uniform, coat, parka, hat, bonnet, shoes, moccasins, gloves,
      parasol, evening bag, purse, jewelry, armor, vestment, button, ribbon, badge, pin]
  - label: Cyanotypes
    under: [Still Image]
    definition: Photographs that are blue all over. For blueprints of buildings, use Architectural drawings.
    everyday: [blue photo, sun print]
  - label: Daguerreotypes
    under: [Still Image]
    definition: Early photographs on mirror-like silvered copper, often in a small lined case. Compare Tintypes.
    everyday: [cased photo, mirror photo, silver plate]
  - label: Diaries
    under: [Text]
    definition: A person's own day-by-day account of life. For account books, use Financial documents.
    everyday: [personal journal, travel journal, logbook]
  - label: Directories
    under: [Text]
    definition: Books that list people or businesses with their addresses or other details.
    everyday: [phone book, telephone book, address book, city directory, membership list, roster]
  - label: Drawings
    under: [Image]
    definition: Pictures made mainly of lines, in pencil, pen, chalk or the like.
    everyday: [sketch, pencil, charcoal, pen and ink, cartoon, illustration, doodle]
  - label: Ephemera (images)
    under: [Image]
    definition: Mostly pictorial items printed for a passing purpose, such as trade cards and bookmarks.
    everyday: [trade card, bookmark, stock certificate, prospectus, airsickness bag, label, sticker, stamp,
      trading card]
  - label: Ephemera (text)
    under: [Text]
    definition: Mostly written items made for a passing purpose, such as tickets, invitations and programs.
    everyday: [ticket, invitation, program, bulletin, application, directions, note, postal card, business card, coupon,
      ration book]
  - label: Equipment and tools
    under: [Physical Object]
    definition: Machines, implements and household devices used to get a job done.
    everyday: [sewing machine, toasting fork, cradleboard, hand mirror, machine, hammer, plow, utensil, typewriter,
      instrument, appliance]
  - label: Financial documents
    under: [Text]
    definition: Records of the money affairs of a person or organization.
    everyday: [ledger, account book, savings book, bankbook, balance sheet, loan, investment, receipt, invoice, bill,
      check, tax record, budget, daybook]
  - label: Finding aids
    under: [Text]
    definition: Guides that tell researchers what a collection holds and where.
    everyday: [inventory, index, collection guide, shelf list, box list]
  - label: Flags
    under: [Physical Object]
    definition: Pieces of cloth whose colors and design stand for a country, group or signal.
    everyday: [banner, pennant]
  - label: Furniture
    under: [Physical Object]
    definition: Movable pieces that furnish a room or outdoor space.
    everyday: [chair, table, sofa, desk, bed, bench, stool, dresser, cupboard, rocking chair, Windsor chair,
      sewing table]
  - label: Games and toys
    under: [Physical Object]
    definition: Playthings, and gear for games and sports.
    everyday: [doll, board game, croquet set, hockey stick, puzzle, ball, marbles, teddy bear, playing cards]
  - label: Gelatin silver prints
    under: [Still Image]
    definition: The usual black-and-white darkroom prints of the 1900s, with silver held in a gelatin coating.
    everyday: [silver gelatin, darkroom print]
  - label: Genealogical tables
    under: [Text]
    definition: Charts or tables that show who is descended from whom.
    everyday: [family tree, pedigree, genealogy, ancestry, family history]
  - label: Greeting cards
    under: [Text]
    definition: Cards with a message, sent for a holiday or special occasion.
    everyday: [Christmas card, birthday card, valentine, holiday card, sympathy card]
  - label: Home movies
    under: [Moving Image]
    definition: Films or videos made to be watched by family and friends.
    everyday: [home video, family film, amateur film, video, videotape, VHS, 8mm, Super 8, camcorder, film, movie]
  - label: Illuminated manuscripts
    under: [Text]
    definition: Handwritten works with painted letters, borders or small pictures.
    everyday: [book of hours, medieval manuscript, decorated manuscript]
  - label: Independent films
    under: [Moving Image]
    definition: Films made without the money or control of a major studio.
    everyday: [indie film, documentary, student film, short film]
  - label: Instructional materials
    under: [Text]
    definition: Anything made to teach a subject or skill.
    everyday: [textbook, manual, handbook, lesson plan, workbook, syllabus, how-to, instructions]
  - label: Journals and magazines (periodicals)
    under: [Text]
    definition: Publications that come out in regular issues, with pieces by many writers.
    variants: [Journals and magazines, Magazines, Periodicals]
    everyday: [serial, quarterly, literary review]
  - label: Lantern slides
    under: [Still Image]
    definition: See-through pictures on glass, about 3 1/4 by 4 inches, made for a projector.
    everyday: [glass slide, magic lantern]
  - label: Law and legal documents
    under: [Text]
    definition: Papers with legal force, or that come from lawmaking and the courts.
    variants: [Legal documents]
    everyday: [will, deed, affidavit, charter, testimony, employment form, trust, contract, lease, mortgage,
      indenture, court record, ordinance, statute, passport, license, permit, census]
  - label: Manuscripts
    under: [Text]
    definition: Writings that were never published, whether handwritten or typed.
    everyday: [handwritten, typescript, draft, unpublished, notebook, memoir, thesis, poem, essay, recipe]
  - label: Maps
    under: [Image]
    definition: Scale pictures of an area that show where things are.
    everyday: [plat, survey, fire insurance map, Sanborn, topographic map, contour map, relief map, road map,
      tourist map, zoning map, nautical chart]
  - label: Meeting minutes
    under: [Text]
    definition: The official notes of what was said and decided at a meeting.
    variants: [Minutes]
    everyday: [minute book, proceedings, meeting notes, board meeting]
  - label: Memorandums
    under: [Text]
    definition: Short business messages without the greeting and sign-off of a letter.
    variants: [Memoranda]
    everyday: [memo, office note]
  - label: Menus
    under: [Text]
    definition: Lists of the food offered at a restaurant or a meal.
    everyday: [bill of fare, restaurant, banquet, wine list]
  - label: Music (audio)
    under: [Sound]
    definition: Recorded music of any kind.
    everyday: [song, opera, musical, concert recording, phonograph record, vinyl, LP, CD, music tape, record]
  - label: Music (text)
    under: [Text]
    definition: Music written down to be played or sung.
    everyday: [sheet music, score, hymnal, libretto, songbook, lyrics]
  - label: Negatives (photographic)
    under: [Still Image]
    definition: Film or glass on which light and dark are reversed, used for making prints.
    variants: [Negatives]
    everyday: [glass plate, glass plate negative, film negative]
  - label: Newsletters
    under: [Text]
    definition: Short, regular news sheets that a club, business or other group sends to its own readers.
    everyday: [club news, church news, circular]
  - label: Newspapers
    under: [Text]
    definition: Daily or weekly papers with news, opinion and advertising. For one clipping, use Articles.
    everyday: [paper, gazette, daily, weekly, front page]
  - label: Newsreels
    under: [Moving Image]
    definition: Short news films once shown in movie theaters.
    everyday: [news film, news footage]
  - label: Oral histories
    under: [Sound]
    definition: Recorded interviews in which people tell their own memories.
    everyday: [interview, tape, cassette, recording, memories, reminiscence, recollections]
  - label: Paintings
    under: [Image]
    definition: One-of-a-kind pictures made with paint.
    everyday: [oil painting, watercolor, canvas, mural, acrylic]
  - label: Pamphlets
    under: [Text]
    definition: A few printed pages, folded or stapled, with a paper cover or none.
    everyday: [booklet, leaflet, brochure, tract]
  - label: Panoramas
    under: [Still Image]
    definition: Very wide views, taken with a special camera or joined from several photographs.
    everyday: [panoramic photo, wide view, long photo]
  - label: Petitions
    under: [Text]
    definition: Written requests to an authority, often with a list of signatures.
    everyday: [signatures, appeal]
  - label: Photocopies
    under: [Still Image, Text]
    definition: Copies made on a copy machine.
    everyday: [Xerox, copy, photostat]
  - label: Photograph albums
    under: [Still Image]
    definition: Photographs gathered together in a book.
    everyday: [photo album, family album]
  - label: Photographs
    under: [Still Image]
    definition: Use only when you cannot tell which kind of photograph it is. Otherwise choose that kind.
    everyday: [photo, picture, snapshot, pic, ambrotype]
  - label: Postcards
    under: [Still Image]
    definition: Cards for mailing without an envelope, usually with a picture on one side.
    variants: [Post cards]
    everyday: [picture postcard, real photo postcard, RPPC]
  - label: Posters
    under: [Still Image]
    definition: Large, mostly pictorial sheets made to be hung up, as publicity or decoration.
    everyday: [movie poster, war poster, placard]
  - label: Prints
    under: [Image]
    definition: Pictures printed in ink from a plate, stone, block or screen. Not for photographs.
    everyday: [engraving, etching, lithograph, silkscreen, screen print]
  - label: Report cards
    under: [Text]
    definition: A school's statement of one student's grades for a term.
    everyday: [grades, school report, marks]
  - label: Reports
    under: [Text]
    definition: Formal written accounts of work, events or findings.
    everyday: [annual report, study, findings, investigation]
  - label: Schedules (time plans)
    under: [Text]
    definition: Plans that show what happens at what time.
    variants: [Schedules]
    everyday: [timetable, train times, itinerary, agenda]
  - label: Scrapbooks
    under: [Still Image]
    definition: Albums with clippings, photographs and keepsakes fastened to the pages.
    everyday: [memory book, keepsake album]
  - label: Sepia photographs
    under: [Still Image]
    definition: Photographs in shades of brown.
    everyday: [brown photo, sepia tone]
  - label: Signs
    under: [Text]
    definition: Boards or displays that name a business, advertise or give directions.
    everyday: [traffic sign, street sign, political sign, shop sign, neon, billboard, plaque]
  - label: Sketchbooks
    under: [Still Image]
    definition: Books or pads for making quick, rough drawings.
    everyday: [sketch pad, drawing pad]
  - label: Slides (photographs)
    under: [Still Image]
    definition: Small see-through photographs in a frame, usually 2 inches square, made for a projector.
    variants: [Slides]
    everyday: [35mm slide, transparency, Kodachrome, color slide]
  - label: Speeches (audio)
    under: [Sound]
    definition: Recordings of someone giving a talk to an audience.
    everyday: [recorded talk, recorded lecture, recorded sermon]
  - label: Speeches (text)
    under: [Text]
    definition: The written words of a talk given to an audience.
    everyday: [address, lecture, sermon, eulogy, remarks]
  - label: Stereographs
    under: [Still Image]
    definition: Cards with two almost identical photographs side by side, which look 3-D in a viewer.
    everyday: [stereoview, stereo card, stereoscope, 3-D photo, double photo]
  - label: Studio portraits (photographs)
    under: [Still Image]
    definition: Posed photographs of people taken in a photographer's studio, often with a backdrop.
    variants: [Studio portraits]
    everyday: [portrait, posed photo, headshot, wedding portrait]
  - label: Telegrams
    under: [Text]
    definition: Short messages that came by telegraph.
    everyday: [wire, cable, telegraph, Western Union]
  - label: Television programs
    under: [Moving Image]
    definition: Shows of any kind made for television.
    everyday: [TV, TV show, TV news, episode]
  - label: Tintypes
    under: [Still Image]
    definition: Photographs on thin, dark, lacquered iron, without the mirror shine of Daguerreotypes.
    everyday: [ferrotype, metal photo, tin photo]
  - label: Transcripts
    under: [Text]
    definition: Word-for-word typed copies of something first spoken or handwritten.
    everyday: [transcription, typed copy, interview transcript]
  - label: Transportation vehicles
    under: [Physical Object]
    definition: Things that carry people or goods by land, water or air.
    everyday: [car, automobile, truck, wagon, carriage, stagecoach, sleigh, canoe, boat, airplane, rocket, bicycle,
      locomotive]
  - label: Woodcuts (visual works)
    under: [Image]
    definition: Pictures printed from a carved block of wood.
    variants: [Woodcuts]
    everyday: [woodblock, block print, wood engraving]
  - label: Yearbooks
    under: [Still Image]
    definition: Books that look back on one year, most often at a school or college.
    everyday: [annual, class book, school annual]
