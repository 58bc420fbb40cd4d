def export(name, dpi:, colour:)
  puts "#{name} #{dpi} #{colour}"
end

draft = { dpi: 72, colour: false }
export("plan", **draft)
export("cover", **draft, colour: true)
