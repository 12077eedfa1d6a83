## The welcome diagram and the templates. Their shapes have a fixed size, so keep the words short.

template-welcome = Welcome
welcome-title = Welcome to Edgewise
welcome-subtitle = This is a real diagram. Move things, change them, and undo what you like.
welcome-idea = An idea
welcome-drawn = Drawn it before?
welcome-open = Open your draw.io file
welcome-add = Drag in shapes from the palette
welcome-connect = Connect them by their arrows
welcome-share = Export or present
welcome-drawn-open = Yes
welcome-drawn-add = No
welcome-tip-type = Double-click or double-tap a shape to change its label.
welcome-tip-find = Press Ctrl+/ to find any command by name.
welcome-tip-safe = Your files stay on this device, and work survives a crash.

template-flowchart = Flowchart
flowchart-start = Start
flowchart-request = Receive request
flowchart-check = Complete?
flowchart-ask = Ask for details
flowchart-work = Do the work
flowchart-end = End
flowchart-check-work = Yes
flowchart-check-ask = No

template-swimlanes = Swimlanes
swimlanes-pool = Order
swimlanes-customer = Customer
swimlanes-order = Place order
swimlanes-receive = Receive goods
swimlanes-sales = Sales
swimlanes-confirm = Confirm order
swimlanes-warehouse = Warehouse
swimlanes-ship = Pack and ship

template-organization = Organisation chart
organization-head = Director
organization-product = Product
organization-product-team = Team
organization-sales = Sales
organization-operations = Operations

template-architecture = System architecture
architecture-user = User
architecture-app = Web app
architecture-backend = Back end
architecture-api = API
architecture-database = Database
architecture-worker = Worker

template-data-model = Data model
data-model-customer = Customer
data-model-customer-number = Number
data-model-customer-name = Name
data-model-customer-address = Address
data-model-order = Order
data-model-order-date = Date
data-model-order-status = Status
data-model-product = Product
data-model-product-price = Price

template-mind-map = Mind map
mind-map-topic = Topic
mind-map-why = Why?
mind-map-who = Who?
mind-map-what = What?
mind-map-when = When?
