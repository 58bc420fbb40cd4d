[7.14862, 2.675].each { |x| p x.to_r.round(2, half: :even).to_f }
