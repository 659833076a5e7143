// Greek and Latin roots that end a word, and take its stress, after a learned prefix or a connecting o: Bio-top.

[on_last]
log graph graf gramm nom soph skop phon fon phil phob morph trop top therm gon krat path lith zyt phyt troph drom
gen typ derm karp mer pod phag phor plast blast plasm som sphär stat tom lyt lys gam gyn kard zephal chrom chron
man klast sperm styl zän zoen tek thek nym lekt sem dox mant zid lat ped pter saur taph phan mon
phyll thel klas pren spor stom phthong kokk myzet zöl
chord = /ˈkɔʁd/
chinon = /çiˈnoːn/

[on_penult]
meter
