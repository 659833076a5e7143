// The names of the letters.
[+letter_name]
a = /aː/
b = /beː/
c = /t͡seː/
d = /deː/
e = /eː/
f = /ɛf/
g = /ɡeː/
h = /haː/
i = /iː/
j = /jɔt/
k = /kaː/
l = /ɛl/
m = /ɛm/
n = /ɛn/
o = /oː/
p = /peː/
q = /kuː/
r = /ɛʁ/
s = /ɛs/
t = /teː/
u = /uː/
v = /faʊ̯/
w = /veː/
x = /ɪks/
y = /ˈʏpsilɔn/
z = /t͡sɛt/
ä æ = /ɛː/
ö ø œ = /øː/
ü = /yː/
ß = /ɛsˈt͡sɛt/

// An accented letter is named like its base.
á à â å = /aː/
é è ê ë = /eː/
í î ï = /iː/
ó ô = /oː/
ú û = /uː/
ç č = /t͡seː/
ñ = /ɛn/
š = /ɛs/
ž = /t͡sɛt/
