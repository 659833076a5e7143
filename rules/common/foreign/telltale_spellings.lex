// Spellings that mark a word as foreign, since they are rare in German and in its Latin and Greek loans.

[english_hint +telltale]
eeve wth igh ough dge eak eam eap eaf eav each ead easy ease eague earn earl eath eep eek eed eez eech eet
ook ool oom ood oop oon oof oost oot oad oach oast oak own owl ower awk awn awl awr awy ound ount
kout yout eout nout wout ship shire shop field ayl ayn ayt ayd oyd oyl oyc wood worth bury
[english_hint +telltale at_word_start]
wh wri Mc sn swe swi twe twi spee stee gree free chee you
// English, unless the word ends otherwise: Shinzo, Scalfaro
[+telltale at_word_start]
sh sca sco scr scu squ
[english_hint +telltale at_word_end]
sh tch ew aw ay ley ney sey rey vey key dey oat oo ear air ness less ture ttle zzle
by cy dy fy gy hy ly my ny py ry sy ty vy xy ries ties dies bies
ngton lton ston yton wton xton nton rton bson ckson dson kson lson mson nson pson rson tson wson yson
nnie bbie ssie llie ggie ckie ddie rrie ppie ffie
ics tic gic mic ical ious rous mous ted ded xed ked
ford gham dham tham sham mouth chester ces ice ace uce nce
cking rking nking lking shing tting pping nning mming dding gging cing ating iting oting uting oping aking iking
oking aming iming aving iving ading iding oding rting sting nting rfing xing ying wing
[french_hint +telltale]
eau oux oir eill euil ieu oeu oign cqu guill ouillo aillo ouche ç é è ê â î ô û
[french_hint +telltale at_word_start]
beau chau chât jean
[french_hint +telltale at_word_end]
ault auld naud baud caud aux eux ois oix oise aire que quet gue gny court mont ville ou oup ourg oire
gout tout geot chet chot llet llot ière gnon llon
[italian_hint +telltale]
ggio ggia cch cci cce zzo zza zzi ghi sci_
[italian_hint +telltale at_word_start]
gia gio giu cia cio ciu
[italian_hint +telltale at_word_end]
etti otti elli ini oni ucci rchi nchi glia glio gna gno gni gio gia cio ghi
[spanish_hint +telltale]
ñ
[spanish_hint +telltale at_word_start]
jua
[spanish_hint +telltale at_word_end]
ález ínez ández írez érez ómez ópez áñez íguez chez guez quez ndez lez nez rez mez pez vez illo ejo
