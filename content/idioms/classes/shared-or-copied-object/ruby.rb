Ticket = Struct.new(:status)

def resolve(ticket)
  ticket.status = "closed"
end

ticket = Ticket.new("open")
resolve(ticket)
puts ticket.status
