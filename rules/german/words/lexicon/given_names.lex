// Given names, stressed on the first syllable
anna arnold bernd bruno dieter erich erwin frank franz friedrich fritz gerd günter günther
hans heinrich heinz helga hermann holger horst hugo ingrid jens jochen johann jörg jürgen karl klaus konrad kurt
lukas ludwig markus max moritz oskar otto paul peter ralf richard rolf rudolf simon thomas
ulrich uwe walter werner adam felix jakob jonas karin roland edith
klara laura lena lisa petra sarah emma hanna hannah heike
agnes alex alois alwin anja anke annika antje armin arne artur arthur astrid axel bastian bert berta birgit bodo boris
britta carla carsten karsten claudia dagmar dennis detlef dirk doris edgar eduard egon elke ella elmar else erik ernst
fabian finn frauke gabi gerda gudrun gustav hannes harald hedwig heidi heiko heiner henning henrik hilde
hubert ilse ines inge ingo irma jana jutta kai katja kerstin kirsten lars lea leo lothar luca lutz
maike meike margit margot mario marius marvin mirko miriam nadja nico niko niklas nils nina olaf oliver
rainer reiner rita rüdiger sandra sascha sigrid silke sonja steffen sven tanja theo thorsten torsten
udo ulla ute vera willi dietrich otmar

