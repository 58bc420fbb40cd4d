class BadForm < StandardError
  attr_reader :errors

  def initialize(errors)
    super("bad form")
    @errors = errors
  end
end

def check(form)
  empty = %i[name city email].select { form[it].to_s.empty? }
  raise BadForm, empty.map { "#{it} is empty" } if empty.any?
end

begin
  check({ city: "Oslo" })
rescue BadForm => e
  puts e.errors
end
