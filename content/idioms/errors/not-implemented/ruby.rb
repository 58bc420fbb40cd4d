def export_pdf(report)
  raise NotImplementedError
end

begin
  export_pdf("sales")
rescue NotImplementedError
  puts "not available yet"
end
