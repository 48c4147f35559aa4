title: Wabash Valley material types
source: Terms that Wabash Valley Visions and Voices chose from the Thesaurus for Graphic Materials, with two of its own
terms:
  - label: Advertisements
    definition: Notices that try to sell something or draw a crowd.
    variants: [Ads, Adverts]
    everyday: [flyer, flier, handbill, trade card, business card, coupon, circular, commercial]
  - label: Books
    definition: Printed pages bound together. A school yearbook goes under Viewbooks.
    everyday: [novel, textbook, cookbook, bible, hymnal, songbook, directory, almanac, manual, volume]
    related: [Pamphlets, Viewbooks]
  - label: Catalogs
    definition: Lists of goods, courses or exhibits, usually with a few words on each.
    variants: [Catalogues]
    everyday: [price list, mail order, course listing, sales book]
  - label: Certificates
    definition: Signed papers that vouch for a fact, such as a birth, an award or a membership.
    everyday: [award, license, permit, birth certificate, marriage license, stock certificate, commendation]
    related: [Diplomas]
  - label: Clippings
    definition: Pieces cut out of a newspaper or magazine.
    variants: [Newspaper clippings, Cuttings]
    everyday: [article, newspaper article, news story, obituary, column, cutout]
    related: [Newspapers]
  - label: Correspondence
    definition: Written messages from one person or office to another.
    variants: [Letters]
    everyday: [mail, note, memo, telegram, envelope, email, message]
    related: [Postcards, Greeting cards]
  - label: Diaries
    definition: One person's day-to-day writing, in a diary, journal or notebook.
    variants: [Personal notebooks]
    everyday: [journal, notebook, daybook, log, logbook]
  - label: Diplomas
    definition: Papers from a school to show that someone finished a course of study.
    everyday: [degree, graduation certificate]
    related: [Certificates]
  - label: Documents
    definition: Official records, school and town records among them, and print that fits no other term.
    variants: [Official records, School records]
    everyday: [minutes, school transcript, report card, report, deed, will, contract, ledger, receipt, invoice, form,
      court record, census, paperwork, sheet music, speech, manuscript, roster, recipe, calendar, poem, sermon,
      thesis, family tree, check, timetable]
  - label: Drawings
    definition: Pictures made by hand with pencil, pen, chalk or crayon.
    everyday: [sketch, cartoon, illustration, blueprint, floor plan, diagram, doodle, artwork]
    related: [Paintings]
  - label: Equipment
    definition: Things made to be used at home or at work, from a spoon to a tractor or mining gear.
    variants: [Tools, Implements, Household equipment, Household goods, Coal mining equipment]
    everyday: [tractor, machine, chair, table, furniture, lamp, stove, dish, utensil, plow, hammer, helmet,
      instrument, appliance, object, artifact, bottle, jar]
    related: [Memorabilia]
  - label: Greeting cards
    definition: Cards sent to mark a holiday or a family event.
    everyday: [christmas card, birthday card, valentine, sympathy card, holiday card, invitation]
  - label: Interviews
    definition: Oral histories, whether as a recording or as a typed or handwritten transcript.
    variants: [Oral histories]
    everyday: [tape, cassette, audio, recording, transcript, conversation, reminiscence, mp3]
  - label: Magazines
    definition: Illustrated publications that come out weekly, monthly or quarterly.
    everyday: [periodical, journal, newsletter, bulletin, serial, issue]
  - label: Maps
    definition: Drawings of an area as if from above, showing where things are.
    everyday: [atlas, plat, chart, survey, road map, town plan]
  - label: Memorabilia
    definition: Keepsakes and other objects that fit no other term, such as buttons, ribbons and trophies.
    variants: [Souvenirs, Keepsakes]
    everyday: [button, ribbon, trophy, plaque, campaign pencil, souvenir photograph, medal, badge, pin, pennant, flag,
      toy, doll, uniform, clothing, quilt, object, artifact, stamp, sculpture, hat, dress, matchbook]
    related: [Equipment]
  - label: Menus
    definition: Lists of the food and drink on offer at a restaurant or banquet.
    variants: [Bills of fare]
    everyday: [wine list, dinner card]
  - label: Money
    definition: Coins, bills and anything else that was spent as cash.
    variants: [Currency]
    everyday: [coin, banknote, dollar bill, cash, scrip, token]
  - label: Newspapers
    definition: Whole issues or pages of a paper that reports the news.
    everyday: [news, gazette, front page, daily, weekly, tabloid]
    related: [Clippings]
  - label: Paintings
    definition: Pictures made by hand with paint.
    everyday: [oil, watercolor, canvas, mural, painted portrait, artwork]
    related: [Drawings]
  - label: Pamphlets
    definition: Thin publications of a few pages, folded or stapled.
    everyday: [brochure, booklet, leaflet, tract, guide]
  - label: Photographs
    definition: Pictures taken with a camera.
    variants: [Photos]
    everyday: [picture, snapshot, print, portrait, negative, tintype, daguerreotype, polaroid, stereograph, image]
    related: [Postcards, Slides]
  - label: Postcards
    definition: Cards to be mailed with no envelope, most often with a picture on one side.
    variants: [Post cards, Postal cards]
    everyday: [picture postcard, real photo postcard, rppc]
  - label: Posters
    definition: Large sheets meant to be put up where people will see them.
    everyday: [sign, placard, broadside, notice, show bill]
  - label: Programs
    definition: Handouts that list what happens at an event and who takes part.
    variants: [Programmes]
    everyday: [playbill, order of service, concert, commencement, agenda]
  - label: Scrapbooks
    definition: Albums into which someone pasted pictures, clippings and keepsakes.
    everyday: [album, photo album, memory book, baby book]
  - label: Slides
    definition: Small see-through pictures, on film or glass, for a projector.
    everyday: [transparency, lantern slide, kodachrome, 35mm]
  - label: Tickets
    definition: Slips that let someone into an event or onto a ride.
    everyday: [stub, pass, admission, fare]
  - label: Videodiscs
    definition: Discs that hold moving pictures.
    variants: [Videodisks, DVDs]
    everyday: [video, movie, film, laserdisc, blu-ray, VHS, videotape]
  - label: Viewbooks
    definition: Publications that are mostly pictures of a place, event or activity. Yearbooks go here.
    variants: [Yearbooks, School yearbooks, View books]
    everyday: [annual, souvenir booklet, picture book]
