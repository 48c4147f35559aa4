# Wabash Valley counts maps and artwork as still images, so the everyday words lead elsewhere than in dcmi-types.
title: DCMI types as Wabash Valley uses them
source: Dublin Core Metadata Initiative
terms:
  - label: Still Image
    uri: http://purl.org/dc/dcmitype/StillImage
    definition: A photograph, painting, drawing, plan or map. It is written together with Image.
    variants: [StillImage]
    everyday: [photo, photograph, picture, snapshot, portrait, postcard, slide, negative, painting, drawing, sketch,
      plan, blueprint, map, poster, print, cartoon, scrapbook, album]
    broader: [Image]
  - label: Text
    uri: http://purl.org/dc/dcmitype/Text
    definition: Mostly words, such as a book, letter or newspaper. A scanned page counts.
    everyday: [letter, book, newspaper, article, clipping, magazine, diary, document, minutes, pamphlet, program,
      certificate, diploma, menu, ticket, catalog, yearbook, transcript, sheet music, advertisement, brochure,
      greeting card, flyer]
  - label: Physical Object
    uri: http://purl.org/dc/dcmitype/PhysicalObject
    definition: A solid thing, such as a coin, trophy or bridge, for which the digital picture stands in.
    variants: [PhysicalObject]
    everyday: [artifact, coin, bridge, trophy, plaque, button, ribbon, medal, chair, furniture, tool, tractor,
      equipment, memorabilia, clothing, quilt, toy, sculpture, money, lamp, dress, uniform]
  - label: Sound
    uri: http://purl.org/dc/dcmitype/Sound
    definition: Recorded speech, music or other sound.
    variants: [Audio]
    everyday: [tape, cassette, recording, oral history, interview, speech, song, music, LP, CD, mp3]
  - label: Moving Image
    uri: http://purl.org/dc/dcmitype/MovingImage
    definition: A movie, video or animation. It is written together with Image.
    variants: [MovingImage]
    everyday: [video, movie, film, animation, home movie, videotape, VHS, DVD, television]
    broader: [Image]
  - label: Image
    uri: http://purl.org/dc/dcmitype/Image
    definition: Any picture. Choose Still Image or Moving Image, and this is added for you.
    narrower: [Still Image, Moving Image]
  - label: Collection
    uri: http://purl.org/dc/dcmitype/Collection
    definition: A group of items that share one record.
    everyday: [group, set, series, box, folder]
  - label: Dataset
    uri: http://purl.org/dc/dcmitype/Dataset
    definition: Facts arranged as a list, table or database.
    variants: [Data set]
    everyday: [data, list, database, spreadsheet, statistics]
  - label: Event
    uri: http://purl.org/dc/dcmitype/Event
    definition: Something that took place and is over, such as an exhibition or workshop.
    everyday: [exhibition, webcast, conference, workshop]
  - label: Interactive Resource
    uri: http://purl.org/dc/dcmitype/InteractiveResource
    definition: A web page, online lesson or the like, which a person has to operate.
    variants: [InteractiveResource]
    everyday: [website, web page, multimedia, online lesson]
  - label: Service
    uri: http://purl.org/dc/dcmitype/Service
    definition: A system that carries out requests.
    everyday: [web server, interlibrary loan]
  - label: Software
    uri: http://purl.org/dc/dcmitype/Software
    definition: A program for a computer, or its source code.
    everyday: [app, computer program, source code]
