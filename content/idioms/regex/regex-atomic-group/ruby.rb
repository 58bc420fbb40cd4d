words = /\A(?>\w+ ?)+\z/
["Annual report", "Annual report for shareholders!"].each do |title|
  p words.match?(title)
end
