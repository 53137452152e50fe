RAW = False
