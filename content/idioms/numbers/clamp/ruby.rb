[-5, 40, 130].each { |volume| p volume.clamp(0, 100) }
