title: Big Sky short list of genres
source: Montana Memory Project short list
terms:
  - label: art
    definition: Paintings, drawings, sculpture and other work made by an artist.
    variants: [artwork, works of art]
    everyday: [painting, drawing, sketch, watercolor, sculpture, engraving, lithograph, poster, pottery, beadwork, cartoon, illustration]
  - label: books
    definition: Pages bound into a volume.
    everyday: [novel, cookbook, textbook, directory, bible, county history, scrapbook, volume, thesis, catalog]
  - label: brochures
    definition: Folded sheets that promote a place, product or service.
    everyday: [flyer, flier, leaflet, advertisement, travel folder]
    related: [pamphlets]
  - label: diaries
    definition: One person's day-to-day writing about their life.
    everyday: [journal, notebook, daybook, logbook]
  - label: documents
    definition: Records and other papers that fit no closer term.
    everyday: [paperwork, record, deed, will, certificate, minutes, ledger, report, receipt, form, transcript, manuscript, sheet music, program, menu,
      ticket, invitation, diploma, calendar, recipe, poem, essay, speech, sermon, blueprint]
  - label: letters
    definition: Written messages from one person or office to another.
    variants: [correspondence]
    everyday: [mail, note, memo, telegram, envelope, email]
  - label: maps
    definition: Scale drawings of an area, showing where things are.
    everyday: [atlas, plat, chart, survey]
  - label: newspapers
    definition: Daily or weekly publications that report the news.
    everyday: [news, clipping, article, obituary, gazette, newsletter]
  - label: pamphlets
    definition: Thin publications of a few pages, stapled or sewn.
    everyday: [booklet, tract, bulletin, catalog]
    related: [brochures]
  - label: photographs
    definition: Pictures taken with a camera.
    variants: [photos]
    everyday: [picture, snapshot, portrait, negative, slide, tintype, stereograph, print, image, photo album]
  - label: postcards
    definition: Cards to be mailed with no envelope.
    variants: [post cards]
    everyday: [picture postcard, postal card, rppc]
  - label: sound recordings
    definition: Recorded speech, music or other sound.
    variants: [audio recordings]
    everyday: [tape, cassette, audio, oral history, interview, song, LP, vinyl, CD, mp3]
  - label: yearbooks
    definition: A school's or club's yearly book about its members and what they did.
    variants: [school yearbooks, year books]
    everyday: [annual, class book]
