title: MARC relator terms
source: Terms and codes from the Library of Congress's MARC Code List for Relators. The selection and the definitions are Fieldwise's own.
# The commonest roles come first, because they are shown before anything is typed.
terms:
  - label: photographer
    codes: [pht]
    uri: http://id.loc.gov/vocabulary/relators/pht
    definition: Took the picture.
    variants: [photog., phot.]
    everyday: [photo, camera, studio]
  - label: author
    codes: [aut]
    uri: http://id.loc.gov/vocabulary/relators/aut
    definition: Wrote the words.
    variants: [writer, auth.]
    everyday: [wrote, poet, diarist]
  - label: artist
    codes: [art]
    uri: http://id.loc.gov/vocabulary/relators/art
    definition: Made the painting, drawing or other work of art.
    everyday: [painter, drew]
  - label: narrator
    codes: [nrt]
    uri: http://id.loc.gov/vocabulary/relators/nrt
    definition: Tells the story aloud. In an oral history, often the person interviewed.
    everyday: [speaks]
  - label: interviewer
    codes: [ivr]
    uri: http://id.loc.gov/vocabulary/relators/ivr
    definition: Asked the questions in an interview.
    everyday: [asked]
  - label: interviewee
    codes: [ive]
    uri: http://id.loc.gov/vocabulary/relators/ive
    definition: Answered the questions in an interview.
    everyday: [interviewed]
  - label: editor
    codes: [edt]
    uri: http://id.loc.gov/vocabulary/relators/edt
    definition: Prepared someone else's work for publication.
    variants: [ed., eds.]
  - label: illustrator
    codes: [ill]
    uri: http://id.loc.gov/vocabulary/relators/ill
    definition: Made the pictures that go with a text.
    variants: [ill., illus.]
    everyday: [drew]
  - label: publisher
    codes: [pbl]
    uri: http://id.loc.gov/vocabulary/relators/pbl
    definition: Issued the item to the public.
    variants: [pub.]
  - label: printer
    codes: [prt]
    uri: http://id.loc.gov/vocabulary/relators/prt
    definition: Ran the press that printed the text.
  - label: translator
    codes: [trl]
    uri: http://id.loc.gov/vocabulary/relators/trl
    definition: Put the work into another language.
    variants: [tr., trans.]
  - label: addressee
    codes: [rcp]
    uri: http://id.loc.gov/vocabulary/relators/rcp
    definition: The one that a letter or card was sent to.
    variants: [recipient]
    everyday: [received, sent to]
  - label: correspondent
    codes: [crp]
    uri: http://id.loc.gov/vocabulary/relators/crp
    definition: Wrote or received the letters.
    everyday: [sender, letter writer]
  - label: actor
    codes: [act]
    uri: http://id.loc.gov/vocabulary/relators/act
    definition: Played a part on stage or screen.
    everyday: [actress, cast]
  - label: adapter
    codes: [adp]
    uri: http://id.loc.gov/vocabulary/relators/adp
    definition: Reworked it for another medium or audience.
  - label: animator
    codes: [anm]
    uri: http://id.loc.gov/vocabulary/relators/anm
    definition: Made drawings or objects seem to move on film.
  - label: annotator
    codes: [ann]
    uri: http://id.loc.gov/vocabulary/relators/ann
    definition: Added notes by hand to this copy.
  - label: architect
    codes: [arc]
    uri: http://id.loc.gov/vocabulary/relators/arc
    definition: Designed the building or structure.
  - label: arranger
    codes: [arr]
    uri: http://id.loc.gov/vocabulary/relators/arr
    definition: Reset a piece of music for other voices or instruments.
    variants: [arr.]
  - label: artistic director
    codes: [ard]
    uri: http://id.loc.gov/vocabulary/relators/ard
    definition: Set the style of a whole production.
  - label: attributed name
    codes: [att]
    uri: http://id.loc.gov/vocabulary/relators/att
    definition: Has been credited with the work, though that is in doubt.
  - label: auctioneer
    codes: [auc]
    uri: http://id.loc.gov/vocabulary/relators/auc
    definition: Ran the public sale.
  - label: author of afterword, colophon, etc.
    codes: [aft]
    uri: http://id.loc.gov/vocabulary/relators/aft
    definition: Wrote only the closing piece.
    everyday: [epilogue]
  - label: author of introduction, etc.
    codes: [aui]
    uri: http://id.loc.gov/vocabulary/relators/aui
    definition: Wrote only the opening piece.
    everyday: [preface, foreword]
  - label: author of screenplay
    codes: [aus]
    uri: http://id.loc.gov/vocabulary/relators/aus
    definition: Wrote the script for a film or broadcast.
    variants: [screenwriter]
    everyday: [script]
  - label: autographer
    codes: [ato]
    uri: http://id.loc.gov/vocabulary/relators/ato
    definition: Signed this copy by hand.
  - label: binder
    codes: [bnd]
    uri: http://id.loc.gov/vocabulary/relators/bnd
    definition: Put the book into its covers.
    variants: [bookbinder]
  - label: book designer
    codes: [bkd]
    uri: http://id.loc.gov/vocabulary/relators/bkd
    definition: Chose the type and layout of a book.
  - label: bookseller
    codes: [bsl]
    uri: http://id.loc.gov/vocabulary/relators/bsl
    definition: Offered the book for sale.
  - label: broadcaster
    codes: [brd]
    uri: http://id.loc.gov/vocabulary/relators/brd
    definition: Sent it out by radio or television.
    everyday: [station]
  - label: calligrapher
    codes: [cll]
    uri: http://id.loc.gov/vocabulary/relators/cll
    definition: Did the fine lettering by hand.
  - label: cartographer
    codes: [ctg]
    uri: http://id.loc.gov/vocabulary/relators/ctg
    definition: Made the map.
    variants: [mapmaker]
    everyday: [map]
  - label: choreographer
    codes: [chr]
    uri: http://id.loc.gov/vocabulary/relators/chr
    definition: Made up the dance.
  - label: cinematographer
    codes: [cng]
    uri: http://id.loc.gov/vocabulary/relators/cng
    definition: Was in charge of the camera work on a film.
    variants: [director of photography]
    everyday: [cameraman]
  - label: client
    codes: [cli]
    uri: http://id.loc.gov/vocabulary/relators/cli
    definition: The one that the work was done for.
    everyday: [customer]
  - label: collector
    codes: [col]
    uri: http://id.loc.gov/vocabulary/relators/col
    definition: Brought the items together from different sources.
  - label: colorist
    codes: [clr]
    uri: http://id.loc.gov/vocabulary/relators/clr
    definition: Added the color, often by hand.
    variants: [colourist]
    everyday: [tinted, hand colored]
  - label: commentator
    codes: [cmm]
    uri: http://id.loc.gov/vocabulary/relators/cmm
    definition: Explains or discusses events in a recording.
  - label: compiler
    codes: [com]
    uri: http://id.loc.gov/vocabulary/relators/com
    definition: Gathered and arranged the facts or pieces.
    variants: [comp.]
  - label: composer
    codes: [cmp]
    uri: http://id.loc.gov/vocabulary/relators/cmp
    definition: Wrote the music.
    everyday: [songwriter]
  - label: conductor
    codes: [cnd]
    uri: http://id.loc.gov/vocabulary/relators/cnd
    definition: Led the orchestra, band or choir.
    everyday: [bandleader]
  - label: conservator
    codes: [con]
    uri: http://id.loc.gov/vocabulary/relators/con
    definition: Repaired or preserved the item.
    everyday: [restorer]
  - label: consultant
    codes: [csl]
    uri: http://id.loc.gov/vocabulary/relators/csl
    definition: Gave expert advice.
    everyday: [adviser]
  - label: contractor
    codes: [ctr]
    uri: http://id.loc.gov/vocabulary/relators/ctr
    definition: Was hired to carry out the work.
    everyday: [builder]
  - label: contributor
    codes: [ctb]
    uri: http://id.loc.gov/vocabulary/relators/ctb
    definition: Helped to make it, in a way that no other role names.
  - label: copyright holder
    codes: [cph]
    uri: http://id.loc.gov/vocabulary/relators/cph
    definition: Owns the copyright.
    everyday: [rights]
  - label: costume designer
    codes: [cst]
    uri: http://id.loc.gov/vocabulary/relators/cst
    definition: Designed the clothes for a production.
  - label: cover designer
    codes: [cov]
    uri: http://id.loc.gov/vocabulary/relators/cov
    definition: Designed the cover or sleeve.
  - label: creator
    codes: [cre]
    uri: http://id.loc.gov/vocabulary/relators/cre
    definition: Made it, in a way that no other role names.
    everyday: [maker]
  - label: curator
    codes: [cur]
    uri: http://id.loc.gov/vocabulary/relators/cur
    definition: Planned the exhibition or looks after the collection.
  - label: dancer
    codes: [dnc]
    uri: http://id.loc.gov/vocabulary/relators/dnc
    definition: Danced in it.
  - label: dedicatee
    codes: [dte]
    uri: http://id.loc.gov/vocabulary/relators/dte
    definition: The one that the work is dedicated to.
  - label: defendant
    codes: [dfd]
    uri: http://id.loc.gov/vocabulary/relators/dfd
    definition: Was accused or sued in the court case.
  - label: degree granting institution
    codes: [dgg]
    uri: http://id.loc.gov/vocabulary/relators/dgg
    definition: Awarded the degree that a thesis earned.
    everyday: [university]
  - label: delineator
    codes: [dln]
    uri: http://id.loc.gov/vocabulary/relators/dln
    definition: Made finished drawings from someone else's design.
  - label: depicted
    codes: [dpc]
    uri: http://id.loc.gov/vocabulary/relators/dpc
    definition: Is shown in the picture.
    everyday: [sitter, pictured]
  - label: depositor
    codes: [dpt]
    uri: http://id.loc.gov/vocabulary/relators/dpt
    definition: Owns the item and has placed it in another's care.
  - label: designer
    codes: [dsr]
    uri: http://id.loc.gov/vocabulary/relators/dsr
    definition: Worked out how it should look.
    variants: [graphic designer]
  - label: director
    codes: [drt]
    uri: http://id.loc.gov/vocabulary/relators/drt
    definition: Was in charge of the performance, film or program.
  - label: dissertant
    codes: [dis]
    uri: http://id.loc.gov/vocabulary/relators/dis
    definition: Presented the thesis for a degree.
    everyday: [student]
  - label: distributor
    codes: [dst]
    uri: http://id.loc.gov/vocabulary/relators/dst
    definition: Had the right to market it.
  - label: donor
    codes: [dnr]
    uri: http://id.loc.gov/vocabulary/relators/dnr
    definition: Gave the item to its present owner.
    everyday: [gift, gave]
  - label: draftsman
    codes: [drm]
    uri: http://id.loc.gov/vocabulary/relators/drm
    definition: Made the plans or technical drawings.
    variants: [technical draftsman, draughtsman]
    everyday: [drafter]
  - label: engineer
    codes: [eng]
    uri: http://id.loc.gov/vocabulary/relators/eng
    definition: Did the technical planning of a structure or machine.
  - label: engraver
    codes: [egr]
    uri: http://id.loc.gov/vocabulary/relators/egr
    definition: Cut the picture or lettering into a printing plate.
    variants: [engr.]
  - label: etcher
    codes: [etr]
    uri: http://id.loc.gov/vocabulary/relators/etr
    definition: Made the printing plate with acid.
  - label: film director
    codes: [fmd]
    uri: http://id.loc.gov/vocabulary/relators/fmd
    definition: Was in charge of making the film.
  - label: film editor
    codes: [flm]
    uri: http://id.loc.gov/vocabulary/relators/flm
    definition: Cut and joined the film.
  - label: filmmaker
    codes: [fmk]
    uri: http://id.loc.gov/vocabulary/relators/fmk
    definition: Made the film largely alone.
    everyday: [home movie]
  - label: former owner
    codes: [fmo]
    uri: http://id.loc.gov/vocabulary/relators/fmo
    definition: Once owned the item.
    everyday: [previous owner]
  - label: funder
    codes: [fnd]
    uri: http://id.loc.gov/vocabulary/relators/fnd
    definition: Paid for the work.
    everyday: [grant]
  - label: honoree
    codes: [hnr]
    uri: http://id.loc.gov/vocabulary/relators/hnr
    definition: The one that the work was made to honor.
  - label: host
    codes: [hst]
    uri: http://id.loc.gov/vocabulary/relators/hst
    definition: Led the program and introduced its guests.
    everyday: [emcee]
  - label: host institution
    codes: [his]
    uri: http://id.loc.gov/vocabulary/relators/his
    definition: Gave the event or exhibition a home.
  - label: illuminator
    codes: [ilu]
    uri: http://id.loc.gov/vocabulary/relators/ilu
    definition: Decorated the manuscript with gold or color.
  - label: inscriber
    codes: [ins]
    uri: http://id.loc.gov/vocabulary/relators/ins
    definition: Wrote a message in this copy when giving it.
  - label: instrumentalist
    codes: [itr]
    uri: http://id.loc.gov/vocabulary/relators/itr
    definition: Played an instrument.
    everyday: [pianist, guitarist, fiddler]
  - label: inventor
    codes: [inv]
    uri: http://id.loc.gov/vocabulary/relators/inv
    definition: Thought of the new device or process.
  - label: issuing body
    codes: [isb]
    uri: http://id.loc.gov/vocabulary/relators/isb
    definition: The organization that officially put it out.
    everyday: [agency]
  - label: judge
    codes: [jud]
    uri: http://id.loc.gov/vocabulary/relators/jud
    definition: Heard and decided the court case.
  - label: landscape architect
    codes: [lsa]
    uri: http://id.loc.gov/vocabulary/relators/lsa
    definition: Designed the garden, park or grounds.
  - label: lender
    codes: [len]
    uri: http://id.loc.gov/vocabulary/relators/len
    definition: Lent the item, such as for scanning.
    everyday: [loan]
  - label: librettist
    codes: [lbt]
    uri: http://id.loc.gov/vocabulary/relators/lbt
    definition: Wrote the words of an opera or musical.
  - label: lithographer
    codes: [ltg]
    uri: http://id.loc.gov/vocabulary/relators/ltg
    definition: Prepared the stone or plate for a lithograph.
    variants: [lith.]
  - label: lyricist
    codes: [lyr]
    uri: http://id.loc.gov/vocabulary/relators/lyr
    definition: Wrote the words of a song.
    everyday: [songwriter]
  - label: manufacturer
    codes: [mfr]
    uri: http://id.loc.gov/vocabulary/relators/mfr
    definition: Produced the object.
    everyday: [maker, factory]
  - label: moderator
    codes: [mod]
    uri: http://id.loc.gov/vocabulary/relators/mod
    definition: Led the discussion.
    everyday: [chair]
  - label: musician
    codes: [mus]
    uri: http://id.loc.gov/vocabulary/relators/mus
    definition: Performed the music.
  - label: organizer
    codes: [orm]
    uri: http://id.loc.gov/vocabulary/relators/orm
    definition: Arranged the meeting or event.
  - label: owner
    codes: [own]
    uri: http://id.loc.gov/vocabulary/relators/own
    definition: Owns the item now.
  - label: panelist
    codes: [pan]
    uri: http://id.loc.gov/vocabulary/relators/pan
    definition: Took part in the discussion.
  - label: papermaker
    codes: [ppm]
    uri: http://id.loc.gov/vocabulary/relators/ppm
    definition: Made the paper.
  - label: patent holder
    codes: [pth]
    uri: http://id.loc.gov/vocabulary/relators/pth
    definition: Was granted the patent.
  - label: patron
    codes: [pat]
    uri: http://id.loc.gov/vocabulary/relators/pat
    definition: Commissioned the work.
  - label: performer
    codes: [prf]
    uri: http://id.loc.gov/vocabulary/relators/prf
    definition: Sang, played, acted or danced in it.
    everyday: [entertainer, band]
  - label: plaintiff
    codes: [ptf]
    uri: http://id.loc.gov/vocabulary/relators/ptf
    definition: Brought the court case.
  - label: printmaker
    codes: [prm]
    uri: http://id.loc.gov/vocabulary/relators/prm
    definition: Made the plate or block for an art print.
  - label: producer
    codes: [pro]
    uri: http://id.loc.gov/vocabulary/relators/pro
    definition: Handled the money and business of a production.
  - label: production company
    codes: [prn]
    uri: http://id.loc.gov/vocabulary/relators/prn
    definition: The firm behind a film, recording or show.
  - label: recording engineer
    codes: [rce]
    uri: http://id.loc.gov/vocabulary/relators/rce
    definition: Ran the technical side of a recording session.
    everyday: [sound]
  - label: recordist
    codes: [rcd]
    uri: http://id.loc.gov/vocabulary/relators/rcd
    definition: Made the recording, often in the field.
    everyday: [taped]
  - label: reporter
    codes: [rpt]
    uri: http://id.loc.gov/vocabulary/relators/rpt
    definition: Wrote or presented the news story.
    everyday: [journalist]
  - label: repository
    codes: [rps]
    uri: http://id.loc.gov/vocabulary/relators/rps
    definition: Keeps the item.
    everyday: [archive]
  - label: researcher
    codes: [res]
    uri: http://id.loc.gov/vocabulary/relators/res
    definition: Did the research.
  - label: reviewer
    codes: [rev]
    uri: http://id.loc.gov/vocabulary/relators/rev
    definition: Wrote the review.
    everyday: [critic]
  - label: scribe
    codes: [scr]
    uri: http://id.loc.gov/vocabulary/relators/scr
    definition: Copied or wrote it out by hand for someone else.
    everyday: [copyist, clerk]
  - label: sculptor
    codes: [scl]
    uri: http://id.loc.gov/vocabulary/relators/scl
    definition: Carved, modeled or cast the work.
    everyday: [carver]
  - label: secretary
    codes: [sec]
    uri: http://id.loc.gov/vocabulary/relators/sec
    definition: Kept the records of an organization.
    everyday: [minutes]
  - label: signer
    codes: [sgn]
    uri: http://id.loc.gov/vocabulary/relators/sgn
    definition: Put a signature to it.
    everyday: [signed]
  - label: singer
    codes: [sng]
    uri: http://id.loc.gov/vocabulary/relators/sng
    definition: Sang in it.
    variants: [vocalist]
  - label: speaker
    codes: [spk]
    uri: http://id.loc.gov/vocabulary/relators/spk
    definition: Gave the talk or speech.
    everyday: [lecturer, orator]
  - label: sponsor
    codes: [spn]
    uri: http://id.loc.gov/vocabulary/relators/spn
    definition: Backed the work or event.
  - label: storyteller
    codes: [stl]
    uri: http://id.loc.gov/vocabulary/relators/stl
    definition: Performed a tale aloud.
  - label: surveyor
    codes: [srv]
    uri: http://id.loc.gov/vocabulary/relators/srv
    definition: Measured the land for the map.
  - label: teacher
    codes: [tch]
    uri: http://id.loc.gov/vocabulary/relators/tch
    definition: Gave the lesson or demonstration.
    everyday: [instructor]
  - label: thesis advisor
    codes: [ths]
    uri: http://id.loc.gov/vocabulary/relators/ths
    definition: Guided the student who wrote the thesis.
    everyday: [supervisor]
  - label: transcriber
    codes: [trc]
    uri: http://id.loc.gov/vocabulary/relators/trc
    definition: Typed or wrote out a recording or manuscript.
    everyday: [typist]
  - label: typographer
    codes: [tyg]
    uri: http://id.loc.gov/vocabulary/relators/tyg
    definition: Chose and arranged the type.
  - label: videographer
    codes: [vdg]
    uri: http://id.loc.gov/vocabulary/relators/vdg
    definition: Made the video recording.
  - label: witness
    codes: [wit]
    uri: http://id.loc.gov/vocabulary/relators/wit
    definition: Confirmed that an event or signature was real.
  - label: wood engraver
    codes: [wde]
    uri: http://id.loc.gov/vocabulary/relators/wde
    definition: Cut the picture into the end grain of a wood block.
  - label: woodcutter
    codes: [wdc]
    uri: http://id.loc.gov/vocabulary/relators/wdc
    definition: Cut the picture into the side grain of a wood block.
    everyday: [woodcut]
