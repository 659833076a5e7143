bregenz
