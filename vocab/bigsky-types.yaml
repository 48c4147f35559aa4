# Big Sky files every picture under Image, so the everyday words lead elsewhere than in dcmi-types.
title: DCMI types as Big Sky uses them
source: Dublin Core Metadata Initiative
terms:
  - label: Image
    uri: http://purl.org/dc/dcmitype/Image
    definition: A picture of any kind. A scan of a page of words is Text instead.
    variants: [Still Image, StillImage]
    everyday: [photo, photograph, picture, snapshot, portrait, postcard, map, drawing, painting, art, poster, slide, negative, print, blueprint,
      cartoon, sketch, illustration, tintype, stereograph, photo album, scrapbook]
  - label: Text
    uri: http://purl.org/dc/dcmitype/Text
    definition: Something meant to be read, even when you have it as a scan.
    everyday: [letter, book, diary, newspaper, clipping, article, document, pamphlet, brochure, yearbook, minutes, ledger, deed, transcript, manuscript, sheet music,
      magazine, newsletter, flyer, advertisement, ticket, invitation, program, menu, certificate, diploma, report, thesis, essay, poem,
      sermon, recipe, catalog, calendar, directory, telegram, receipt, obituary, scrapbook]
  - label: Sound
    uri: http://purl.org/dc/dcmitype/Sound
    definition: Something meant to be listened to.
    variants: [Audio]
    everyday: [tape, cassette, recording, oral history, interview, song, music, speech, LP, CD, mp3]
  - label: Moving Image
    uri: http://purl.org/dc/dcmitype/MovingImage
    definition: Pictures that move, with or without sound.
    variants: [MovingImage]
    everyday: [video, film, movie, home movie, videotape, VHS, DVD, animation, television]
    broader: [Image]
  - label: Physical Object
    uri: http://purl.org/dc/dcmitype/PhysicalObject
    definition: A solid thing that you could pick up or walk around.
    variants: [PhysicalObject]
    everyday: [artifact, chair, furniture, tool, saddle, clothing, quilt, coin, medal, trophy, toy, sculpture, fossil,
      dress, hat, uniform, doll, basket, pottery, beadwork, jewelry, gun, flag, badge]
  - label: Collection
    uri: http://purl.org/dc/dcmitype/Collection
    definition: Many items described together in one record.
    everyday: [group, set, series, box, folder]
  - label: Dataset
    uri: http://purl.org/dc/dcmitype/Dataset
    definition: Facts in rows and columns for a computer to work with.
    variants: [Data set]
    everyday: [data, spreadsheet, database, statistics]
  - label: Event
    uri: http://purl.org/dc/dcmitype/Event
    definition: A happening itself, rather than a picture or an account of it.
    everyday: [exhibition, conference, workshop, performance]
  - label: Interactive Resource
    uri: http://purl.org/dc/dcmitype/InteractiveResource
    definition: Something on a screen that a person has to click through or play.
    variants: [InteractiveResource]
    everyday: [website, web page, game, virtual tour]
  - label: Service
    uri: http://purl.org/dc/dcmitype/Service
    definition: A system that does a job for people when they ask.
    everyday: [web server, interlibrary loan]
  - label: Software
    uri: http://purl.org/dc/dcmitype/Software
    definition: A computer program.
    everyday: [app, source code, script]
