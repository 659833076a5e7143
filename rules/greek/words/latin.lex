// Latin-script words that are common in Greek text and that latin.rul would misread.

// Computers and telephones
google = /ˈɡuɡl/
facebook = /ˈfei̯sbuk/
youtube = /juˈtjub/
twitter = /ˈtu̯iteɾ/
microsoft = /ˈmai̯kɾosoft/
apple = /ˈapl/
iphone = /ˈai̯fon/
ipad = /ˈai̯pad/
windows = /ˈɣu̯indou̯z/
viber = /ˈvai̯beɾ/
email = /iˈmei̯l/
gmail = /d͡ziˈmei̯l/
online = /onˈlai̯n/
offline = /ofˈlai̯n/
wifi = /ɣu̯ai̯ˈfai̯/
computer = /komˈpjuteɾ/
software = /ˈsoftɣu̯eɾ/
hardware = /ˈxaɾdɣu̯eɾ/
smartphone = /ˈsmaɾtfon/
website = /ˈɣu̯ebsai̯t/
download = /ˈdau̯nlod/
update = /apˈdei̯t/
media = /ˈmidia/
social = /ˈsosjal/
mouse = /ˈmau̯s/
// Business and leisure
business = /ˈbiznes/
manager = /ˈmanad͡zeɾ/
hotel = /xoˈtel/
house = /ˈxau̯s/
design = /diˈzai̯n/
service = /ˈseɾvis/
delivery = /deˈliveɾi/
break = /ˈbɾei̯k/
cafe = /kaˈfe/
coffee = /ˈkofi/
jazz = /ˈd͡zaz/
music = /ˈmjuzik/
love = /ˈlav/
station = /ˈstei̯sjon/
times = /ˈtai̯mz/
news = /ˈnjuz/
euro = /ˈjuɾo/
ok okay = /oˈkei̯/
// Small words
the = /ðe/ [+clitic]
of = /ov/ [+clitic]
and = /end/ [+clitic]
to = /tu/ [+clitic]
you = /ˈju/
my = /ˈmai̯/
one = /ˈɣu̯an/
