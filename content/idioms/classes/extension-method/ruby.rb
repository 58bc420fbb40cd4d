require "pathname"

module Hidden
  refine Pathname do
    def hidden? = basename.to_s.start_with?(".")
  end
end

using Hidden
p Pathname("home/.profile").hidden?
