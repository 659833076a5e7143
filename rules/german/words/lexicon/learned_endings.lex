// The endings of Latin, Greek and Romance words that no other suffix follows.

[on_last +hiatus]
ei cost 6

[on_penult +hiatus]
ismus ismen asmus
a o cost 1
i cost 3
um us ium ius ia io itis
is as os es
on ion cost 4
u y ü cost 5
e cost 2
en cost 4
age = /aːʒə/ cost 2
agen = /aːʒən/ cost 4
euse = /øːzə/
eusen = /øːzən/
oren = /oːʁən/
orin = /oːʁɪn/

[on_penult +hiatus +sounded_ie]
ien cost -1

[on_antepenult +hiatus]
orinnen = /oːʁɪnən/
ikum ika ikus ikon
ulum ula ulus cost 2
