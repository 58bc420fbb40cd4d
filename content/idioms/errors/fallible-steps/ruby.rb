# hide
TEAMS = { "ann" => "web", "bob" => "ops" }.freeze
LEADS = { "web" => "Kim" }.freeze

# show
def approver(user)
  team = TEAMS.fetch(user)
  lead = LEADS.fetch(team)
  "#{lead} of #{team}"
end

%w[ann bob eve].each do |user|
  puts approver(user)
rescue KeyError => e
  puts "nothing for #{e.key}"
end
