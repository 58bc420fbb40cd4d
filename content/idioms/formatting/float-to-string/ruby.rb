[12345678.5, 0.00025].each { |x| puts x.to_s }
