class AppError < StandardError; end

class BadName < AppError
  def status = 400
end

class StorageFailed < AppError
  def status = 500
end

def load_page(page)
  raise BadName, "bad name #{page}" if page.include?("/")
  File.read(page)
rescue SystemCallError
  raise StorageFailed, "storage failed"
end

%w[a/b home].each do |page|
  puts load_page(page)
rescue AppError => e
  puts "#{e.status} #{e.message}"
end
