### Arabic, model-translated from locales/en/editor.ftl.

## Editing

action-undo = تراجع
action-redo = إعادة
action-cut = قص
action-copy = نسخ
action-paste = لصق
action-paste-here = لصق هنا
action-duplicate = تكرار
action-delete = حذف
action-delete-with-edges = حذف مع الوصلات
action-cancel-job = إلغاء المهمة الجارية

## Selecting

action-select-all = تحديد الكل
action-select-none = إلغاء التحديد
action-select-vertices = تحديد الأشكال
action-select-edges = تحديد الوصلات
action-context-menu = إظهار قائمة السياق
action-select-next = تحديد التالي
action-select-previous = تحديد السابق
action-select-parent = تحديد الأصل
action-select-child = تحديد أول عنصر فرعي
action-follow-forward = تتبّع الوصلة للأمام
action-follow-back = تتبّع الوصلة للخلف
action-follow-branch = تحديد الفرع التالي
action-walk-left = الانتقال إلى الشكل الأيسر
action-walk-up = الانتقال إلى الشكل العلوي
action-walk-right = الانتقال إلى الشكل الأيمن
action-walk-down = الانتقال إلى الشكل السفلي
action-extend-left = تحديد الشكل الأيسر أيضًا
action-extend-up = تحديد الشكل العلوي أيضًا
action-extend-right = تحديد الشكل الأيمن أيضًا
action-extend-down = تحديد الشكل السفلي أيضًا

## Adding and connecting

action-insert-rectangle = إدراج مستطيل
action-insert-ellipse = إدراج شكل بيضاوي
action-insert-rhombus = إدراج معيّن
action-insert-note = إدراج ملاحظة
action-insert-text = إدراج نص
action-insert-table = إدراج جدول
action-change-shape-rectangle = تغيير إلى مستطيل
action-change-shape-ellipse = تغيير إلى شكل بيضاوي
action-change-shape-rhombus = تغيير إلى معيّن
ui-shape-picker = اختر شكلاً
action-pick-shape-rectangle = اختيار مستطيل
action-pick-shape-rounded = اختيار مستطيل مستدير الزوايا
action-pick-shape-ellipse = اختيار شكل بيضاوي
action-pick-shape-rhombus = اختيار معيّن
action-pick-shape-parallelogram = اختيار متوازي أضلاع
action-pick-shape-hexagon = اختيار سداسي
action-pick-shape-cylinder = اختيار أسطوانة
action-pick-shape-note = اختيار ملاحظة
action-add-next-left = إضافة شكل متصل إلى اليسار
action-add-next-up = إضافة شكل متصل في الأعلى
action-add-next-right = إضافة شكل متصل إلى اليمين
action-add-next-down = إضافة شكل متصل في الأسفل
action-add-port = إضافة منفذ
action-connect = توصيل
action-reverse = عكس الاتجاه
action-split = تقسيم الوصلة
action-add-edge-label = إضافة تسمية
action-clear-waypoints = مسح نقاط المسار

## Arranging

action-to-front = إحضار إلى المقدمة
action-to-back = إرسال إلى الخلفية
action-bring-forward = إحضار إلى الأمام
action-send-backward = إرسال إلى الخلف
action-align-left = محاذاة لليسار
action-align-center = توسيط أفقي
action-align-right = محاذاة لليمين
action-align-top = محاذاة للأعلى
action-align-middle = توسيط عمودي
action-align-bottom = محاذاة للأسفل
action-distribute-horizontal = توزيع أفقي
action-distribute-vertical = توزيع عمودي
action-match-size-horizontal = مطابقة العرض
action-match-size-vertical = مطابقة الارتفاع
action-autosize = ملاءمة المحتوى
action-turn = تدوير 90°
action-flip-horizontal = قلب أفقي
action-flip-vertical = قلب عمودي
action-lock = قفل
action-group = تجميع
action-ungroup = فك التجميع
action-remove-from-group = إزالة من المجموعة
action-enter-group = دخول المجموعة
action-exit-group = الخروج من المجموعة
action-collapse = طي
action-expand = توسيع
action-table-insert-row-above = إدراج صف للأعلى
action-table-insert-row-below = إدراج صف للأسفل
action-table-insert-column-before = إدراج عمود قبله
action-table-insert-column-after = إدراج عمود بعده
action-table-delete-row = حذف الصف
action-table-delete-column = حذف العمود
action-table-merge = دمج الخلايا أو تقسيمها

## Labels and styles

action-edit-label = تحرير التسمية
action-clear-label = مسح التسمية
action-open-link = فتح الرابط
action-bold = غامق
action-italic = مائل
action-underline = تسطير
action-strikethrough = يتوسطه خط
action-bullet-list = قائمة نقطية
action-numbered-list = قائمة مرقمة
action-clear-format = مسح التنسيق
action-font-larger = تكبير النص
action-font-smaller = تصغير النص
action-copy-style = نسخ النمط
action-paste-style = لصق النمط
action-set-default-style = تعيين كنمط افتراضي
action-clear-default-style = مسح النمط الافتراضي

## View

action-zoom-in = تكبير
action-zoom-out = تصغير
action-zoom-100 = الحجم الفعلي
action-fit-diagram = ملاءمة المخطط
action-fit-selection = ملاءمة التحديد
action-fit-page = ملاءمة الصفحة
action-grid = الشبكة
action-guides = خطوط الإرشاد
action-page-view = عرض الصفحة
action-tooltips = التلميحات
action-connection-arrows = أسهم التوصيل
action-connection-points = نقاط التوصيل
action-folding-buttons = أزرار الطي

## Pages

action-add-page = إضافة صفحة
action-duplicate-page = تكرار الصفحة
action-delete-page = حذف الصفحة
action-move-page-left = تقديم الصفحة
action-move-page-right = تأخير الصفحة
action-next-page = الصفحة التالية
action-previous-page = الصفحة السابقة

## Tools

tool-select = تحديد
tool-pan = تحريك العرض
tool-lasso = تحديد حر
tool-connect = موصل
tool-rectangle = مستطيل
tool-ellipse = شكل بيضاوي
tool-rhombus = معيّن
tool-note = ملاحظة
tool-text = نص
tool-freehand = رسم حر
tool-sketch = تحويل الرسم إلى أشكال
tool-eraser = ممحاة

## Text that goes into documents

new-page-name = صفحة-{ $number }
copied-page-name = نسخة من { $name }
new-edge-label = التسمية

## For screen readers

spoken-selection =
    { $count ->
        [0] لا شيء محدد
        [one] تم تحديد عنصر واحد
        [two] تم تحديد عنصرين
        [few] تم تحديد { $count } عناصر
        [many] تم تحديد { $count } عنصرًا
       *[other] تم تحديد { $count } عنصر
    }
spoken-vertex = { $name }، شكل. الوصلات الواردة: { $incoming }، الصادرة: { $outgoing }.
spoken-group = { $name }، مجموعة من { $children }. الوصلات الواردة: { $incoming }، الصادرة: { $outgoing }.
spoken-edge = { $name }، وصلة من { $source } إلى { $target }.
spoken-unnamed = بلا تسمية
spoken-nothing = لا شيء
spoken-connecting = جارٍ التوصيل من { $name }. حدد شكلاً آخر ثم اختر التوصيل مجددًا، أو اضغط Esc.

## Errors

error-unknown-action = لا يوجد إجراء باسم «{ $key }».
error-bad-argument = لا يمكن للإجراء استخدام «{ $argument }».
error-job-failed = توقفت هذه المهمة فجأة: { $job }
error-connection-refused = لا يمكن توصيل هذه الأشكال بهذه الطريقة.
error-children-refused = لا يمكن إضافة شيء هناك. قد تكون الطبقة أو الحاوية مقفلة أو مخفية.
error-edit-refused = رُفض التغيير: { $reason }
error-link-refused = لا تُفتح إلا روابط صفحات الويب وعناوين البريد وصفحات هذا المخطط، وليس «{ $link }».
error-not-a-picture = هذه ليست صورة بصيغة يمكن عرضها.

## Help

action-gestures = إيماءات اللمس والقلم
gestures-title = إيماءات اللمس والقلم
gestures-basics = اسحب لتحريك العرض، وباعد بين إصبعين للتكبير. انقر للتحديد ثم اسحب للنقل. انقر مرتين لتحرير التسمية.
gestures-hold = اضغط حتى تظهر حلقة. ثم ارفع إصبعك لفتح القائمة، أو ارسم حول الأشكال لتحديدها.
gestures-undo = انقر بإصبعين للتراجع، وبثلاثة للإعادة. يلغي الإصبع الثاني السحب.
gestures-pen = يرسم القلم ويحرر ويدك مستندة إلى الشاشة، ويمحو بطرفه الآخر. مع «تحويل الرسم إلى أشكال» يتحول ما ترسمه من مستطيل أو شكل بيضاوي أو معيّن أو خط إلى شكل حقيقي.
