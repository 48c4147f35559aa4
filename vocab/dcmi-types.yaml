title: DCMI Types
source: Dublin Core Metadata Initiative, DCMI Type Vocabulary (CC BY 4.0). The definitions here are Fieldwise's own.
terms:
  - label: Still Image
    uri: http://purl.org/dc/dcmitype/StillImage
    definition: A picture that does not move, such as a photograph, postcard, slide or poster.
    variants: [StillImage]
    broader: [Image]
    everyday: [photograph, photo, picture, snapshot, postcard, slide, negative, glass plate, portrait, poster,
      photo album, scrapbook, yearbook, tintype, daguerreotype, stereograph, cabinet card, polaroid, aerial view,
      panorama, sketchbook, pic]
  - label: Text
    uri: http://purl.org/dc/dcmitype/Text
    definition: Something made to be read, such as a letter, book, diary or newspaper. A scan of writing is still Text.
    everyday: [letter, book, diary, manuscript, document, newspaper, clipping, article, magazine, journal, newsletter,
      pamphlet, brochure, booklet, report, minutes, ledger, receipt, deed, will, certificate, program, ticket, menu,
      invitation, telegram, memo, correspondence, transcript, poem, essay, thesis, directory, catalog, broadside, flyer,
      advertisement, sheet music, greeting card, obituary, handwriting, writing, paper, sermon, diploma, recipe,
      calendar]
  - label: Image
    uri: http://purl.org/dc/dcmitype/Image
    definition: Something made to be looked at and not read, such as a drawing, painting, print or map.
    narrower: [Still Image, Moving Image]
    everyday: [drawing, painting, map, print, sketch, blueprint, floor plan, engraving, etching, lithograph, woodcut,
      watercolor, illustration, cartoon, diagram, chart, graph, atlas, artwork, musical notation]
  - label: Physical Object
    uri: http://purl.org/dc/dcmitype/PhysicalObject
    definition: A solid, three-dimensional thing, such as a chair, tool, coin or dress. Not for photographs or postcards.
    variants: [PhysicalObject]
    everyday: [artifact, artefact, thing, 3-D object, three-dimensional, museum piece, realia, chair, table, furniture,
      tool, machine, coin, medal, badge, button, clothing, dress, uniform, hat, quilt, flag, toy, doll, game, sculpture,
      statue, pottery, vase, bottle, basket, jewelry, weapon, gun, sword, wagon, trophy, specimen]
  - label: Sound
    uri: http://purl.org/dc/dcmitype/Sound
    definition: Something made to be listened to, such as a recorded interview, song or radio program.
    everyday: [audio, tape, cassette, recording, oral history, interview, music, song, speech, radio, podcast,
      phonograph record, vinyl, LP, CD, reel-to-reel, voice, mp3, wav]
  - label: Moving Image
    uri: http://purl.org/dc/dcmitype/MovingImage
    definition: Pictures that move, such as a film, video, television program or animation.
    variants: [MovingImage]
    broader: [Image]
    everyday: [video, film, movie, home movie, motion picture, videotape, VHS, DVD, television, TV, newsreel, footage,
      animation, documentary, 8mm, 16mm, mp4]
  - label: Collection
    uri: http://purl.org/dc/dcmitype/Collection
    definition: Many items described together as one group. Each may also have a record of its own.
    everyday: [group, set, series, box of items, folder of items, archive, family papers]
  - label: Dataset
    uri: http://purl.org/dc/dcmitype/Dataset
    definition: Facts or figures laid out in a fixed structure, such as a table or database.
    variants: [Data Set]
    everyday: [data, spreadsheet, database, list, table of figures, statistics, Excel, CSV]
  - label: Event
    uri: http://purl.org/dc/dcmitype/Event
    definition: A happening itself, such as an exhibition or conference. A photograph or program of one is not an Event.
    everyday: [exhibition, conference, workshop, performance, concert, webcast, open day, wedding, battle, trial]
  - label: Interactive Resource
    uri: http://purl.org/dc/dcmitype/InteractiveResource
    definition: Something that responds to what a person does, such as a web form or a virtual tour.
    variants: [InteractiveResource, Interactive Resources]
    everyday: [website, web page, web form, applet, virtual tour, virtual reality, multimedia, online lesson, chat]
  - label: Service
    uri: http://purl.org/dc/dcmitype/Service
    definition: A system that does something for people, such as interlibrary loan or a web server.
    everyday: [interlibrary loan, web server, banking, authentication]
  - label: Software
    uri: http://purl.org/dc/dcmitype/Software
    definition: A computer program, either ready to run or as source code.
    everyday: [computer program, app, source code, script, executable]
