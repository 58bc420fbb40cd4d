puts format("%+d %+.2f", 5, -0.25)
puts format("%.2e", 149_597_870.7)
