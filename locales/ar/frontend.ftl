### Arabic, model-translated from locales/en/frontend.ftl.

## Words that many parts use

ui-add = إضافة
ui-apply = تطبيق
ui-cancel = إلغاء
ui-clear = مسح
ui-close = إغلاق
ui-done = تم
ui-hide = إخفاء
ui-lock = قفل
ui-mixed = مختلط
ui-more = المزيد
ui-name = الاسم
ui-no-results = لا نتائج
ui-none = بلا
ui-other = أخرى
ui-remove = إزالة
ui-replace = استبدال
ui-show = إظهار
ui-unlock = إلغاء القفل

## Parts of the window

ui-canvas = المخطط
ui-documents = المستندات
ui-label = التسمية
ui-menu = القائمة
ui-search-commands = البحث في الأوامر
ui-selection = التحديد
ui-shortcuts = اختصارات لوحة المفاتيح
ui-toolbar = شريط الأدوات
ui-tools = الأدوات
ui-unsaved = غير محفوظ
ui-new-property = اسم خاصية جديدة

## Legends of keys

ui-key-ctrl = Ctrl
ui-key-alt = Alt
ui-key-shift = Shift
ui-key-delete = Del
ui-key-escape = Esc
ui-key-enter = Enter
ui-key-space = Space
ui-key-pageup = PgUp
ui-key-pagedown = PgDn

## Shape palette

ui-libraries = مكتبات الأشكال
ui-library-empty = حدد أشكالاً ثم اختر «إضافة إلى المكتبة».
ui-search-shapes = البحث عن أشكال
ui-loading = جارٍ التحميل…

## Console

ui-console-empty = لا أخطاء ولا تحذيرات.
ui-error = خطأ
ui-warning = تحذير
ui-info = ملاحظة
ui-show-cell = إظهار في المخطط

## Find and replace

ui-find = بحث
ui-replace-with = استبدال بـ
ui-replace-all = استبدال الكل
ui-match-case = مطابقة حالة الأحرف
ui-whole-words = كلمات كاملة
ui-all-pages = كل الصفحات

## Format panel

ui-view = العرض
ui-page = الصفحة
ui-grid-size = حجم الشبكة
ui-background = الخلفية
ui-format-hint = حدد شكلاً أو خطًا لتغيير مظهره.
ui-style = النمط
ui-fill = التعبئة
ui-gradient = التدرج
ui-lane-fill = المسار
ui-direction = الاتجاه
ui-toward-south = للأسفل
ui-toward-north = للأعلى
ui-toward-east = لليمين
ui-toward-west = لليسار
ui-line = الخط
ui-line-pattern = نمط الخط
ui-line-solid = متصل
ui-line-dashed = متقطع
ui-line-dotted = منقط
ui-line-width = سمك الخط
ui-opacity = العتامة
ui-rounded = مستدير
ui-shadow = ظل
ui-sketch = رسم يدوي
ui-glass = زجاجي
ui-color-code = رمز اللون
ui-color-custom = لون آخر
ui-scheme-white = أبيض
ui-scheme-grey = رمادي
ui-scheme-blue = أزرق
ui-scheme-green = أخضر
ui-scheme-yellow = أصفر
ui-scheme-orange = برتقالي
ui-scheme-red = أحمر
ui-scheme-purple = بنفسجي
ui-connector = موصل
ui-route = المسار
ui-route-straight = مستقيم
ui-route-orthogonal = متعامد
ui-route-elbow = بزاوية
ui-route-entity = علاقة كيانات
ui-route-isometric = متساوي القياس
ui-bends = الانحناءات
ui-bend-sharp = حادة
ui-bend-rounded = مستديرة
ui-bend-curved = منحنية
ui-jumps = التقاطعات
ui-jump-none = عادية
ui-jump-arc = قوس
ui-jump-gap = فجوة
ui-line-kind = نوع الخط
ui-kind-line = خط
ui-kind-link = خط مزدوج
ui-kind-arrow = سهم عريض
ui-start-size = حجم البداية
ui-end-size = حجم النهاية
ui-line-start = بداية الخط
ui-line-end = نهاية الخط
ui-marker-none = بلا
ui-marker-classic = سهم
ui-marker-open = سهم مفتوح
ui-marker-block = مثلث
ui-marker-hollow = مثلث مفرغ
ui-marker-dot = نقطة
ui-marker-circle = دائرة
ui-marker-diamond = معيّن
ui-marker-hollow-diamond = معيّن مفرغ
ui-marker-cross = تقاطع
ui-marker-one = واحد
ui-marker-exactly-one = واحد فقط
ui-marker-many = متعدد
ui-marker-one-or-many = واحد أو أكثر
ui-marker-zero-or-one = صفر أو واحد
ui-marker-zero-or-many = صفر أو أكثر
ui-arrange = ترتيب
ui-x = اليسار
ui-y = الأعلى
ui-width = العرض
ui-height = الارتفاع
ui-x-short = X
ui-y-short = Y
ui-width-short = W
ui-height-short = H
ui-angle = الزاوية
ui-keep-ratio = تثبيت النسبة

## Text, in the format panel and over a label

ui-text = النص
ui-font = نوع الخط
ui-font-size = حجم الخط
ui-bold = غامق
ui-italic = مائل
ui-underline = تسطير
ui-strikethrough = يتوسطه خط
ui-text-color = لون النص
ui-text-background = خلفية النص
ui-align-left = محاذاة النص لليسار
ui-align-center = توسيط النص
ui-align-right = محاذاة النص لليمين
ui-align-top = النص في الأعلى
ui-align-middle = النص في الوسط
ui-align-bottom = النص في الأسفل
ui-wrap = التفاف النص
ui-vertical = عمودي
ui-padding = الحشو
ui-label-position = موضع التسمية
ui-position-inside = بالداخل
ui-position-above = أعلى
ui-position-below = أسفل
ui-position-left = يسار
ui-position-right = يمين
ui-bulleted-list = قائمة نقطية
ui-numbered-list = قائمة مرقمة
ui-link = رابط
ui-clear-formatting = مسح التنسيق
