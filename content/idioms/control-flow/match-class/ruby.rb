Click = Data.define(:x, :y)
Key = Data.define(:name)

[Click.new(3, 8), Key.new("esc"), Key.new("a")].each do |event|
  case event
  in Click(x:, y:) then puts "click #{x} #{y}"
  in Key(name: "esc") then puts "cancel"
  in Key(name:) then puts "typed #{name}"
  end
end
