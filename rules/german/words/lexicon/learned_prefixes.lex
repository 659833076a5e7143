// Unstressed first members of Latin and Greek words.

// Latin
ab abs ad af ag ak akk al am an ap ar as at ambi ante bi de des dis dif ex ef extra il im in ir infra
inter intra intro ko kol kom kon kor kontra konter multi ob of ok op per post prä pro re retro semi sub
suk sup super sus trans tri ultra uni zirkum
e a di cost 3

// Greek
ana anti apo dia dys ek em en endo epi eu exo hemi hyper hypo kata meta para peri syl sym syn
aero agro akro allo anthropo archäo astro auto biblio bio chromo chrono demo elektro ethno gastro geo
hämo helio hetero hexa holo homo hydro ideo idio iso kardio kosmo krypto litho makro mega meso mikro
mono morpho mytho neo neuro öko ortho osteo paläo pan patho penta petro philo phono photo foto physio poly
proto pseudo psycho pyro radio sozio stereo techno tele tetra theo thermo topo typo xeno zyto
zoo = /t͡soo/
