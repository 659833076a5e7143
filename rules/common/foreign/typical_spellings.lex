// Spellings that help to choose among the languages, once a word is known to be foreign.

[english_hint]
th ee oo ea ck w ing
[french_hint]
ouill aill
[french_hint at_word_end]
ier ette elle eur ain oën gne ès
[italian_hint at_word_end]
etto etta ello ella ino ano ari ati ani eri ori otto
[spanish_hint]
á í ó ú
[spanish_hint at_word_end]
illa ez ero ado
[german_hint]
sch tz pf ä ö ü cht ahl ahn ahr ehl ehr ohl ohr uhl uhr zw wagen wald stein burg dorf heim hof haus volks
[german_hint at_word_end]
bach mann berg berger bauer meier maier feld stadt rich ich gner dner hner tner chen ingen nz rz lz ung dt
// Few English words end so.
[open_ending at_word_end]
a i o
