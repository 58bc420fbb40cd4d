filters = { "upper" => :upcase.to_proc, "twice" => ->(s) { s * 2 } }

%w[upper twice blur].each do |name|
  puts filters[name]&.call("ha") || "no filter #{name}"
end
