class Invoice; end

puts Invoice.new.class.name
