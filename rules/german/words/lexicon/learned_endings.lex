// The endings of Latin, Greek and Romance words that no other suffix follows.

[on_last]
ei cost 6

[on_penult +hiatus]
ismus ismen asmus itis

[on_penult]
a o cost 1
i cost 3
um us ium ius ia io
is as os es
ion cost 4
u y ü cost 5
e cost 2
en cost 4
age = /aːʒə/ cost 2
agen = /aːʒən/ cost 4
euse = /øːzə/
eusen = /øːzən/
eum = /eːʊm/
äum = /ɛːʊm/
äus = /ɛːʊs/
oren = /oːʁən/
orin = /oːʁɪn/

[on_penult +sounded_ie]
ien cost -1

[on_antepenult]
orinnen = /oːʁɪnən/
ikum ika ikus ikon
ulum ula ulus cost 2
esis ysis asis opolis okrates omata emata gmata smata mmata imus imum cost 1
on cost 1

// The acids are stressed on the suffix of their first part.
[]
onsäure = /ˈoːn/ part "säur" ending "e"
ensäure = /ˈeːn/ part "säur" ending "e" cost 14

// Endings with a hiatus that the spelling does not show
[]
oikum = /ˈoːikʊm/
iasis = /ˈiːazɪs/
ozoon = /oˈt͡soːɔn/
ozoen = /oˈt͡soːən/
orrhö orrhoe orrhöe = /ɔˈʁøː/
