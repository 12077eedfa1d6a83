### Arabic, model-translated from locales/en/chrome.ftl.

language-name = العربية
app-name = Edgewise

## Menus

menu-file = ملف
menu-edit = تحرير
menu-view = عرض
menu-insert = إدراج
menu-arrange = ترتيب
menu-settings = الإعدادات
menu-help = مساعدة
menu-recent = الملفات الأخيرة
menu-libraries = مكتبات الأشكال
menu-history = الإصدارات
menu-select = تحديد
menu-style = النمط
menu-aids = مساعدات الرسم
menu-next = شكل متصل
menu-change = تغيير الشكل
menu-groups = المجموعات
menu-connection = الوصلة
menu-theme = السمة
menu-language = اللغة
menu-order = ترتيب العناصر
menu-align = محاذاة
menu-direction = تدوير وقلب
menu-table = جدول
menu-more = المزيد
recent-file = { $name } – { $folder }

## Components

component-shapes = الأشكال
component-format = التنسيق
component-layers = الطبقات
component-outline = البنية
component-navigator = المستكشف
component-console = وحدة التحكم
component-toolbox = الأدوات
component-spacer = مسافة
component-pages = الصفحات
component-selection = التحديد
component-jobs = التقدم
component-problems = المشكلات
component-zoom-level = التكبير
component-fill-color = لون التعبئة
component-line-color = لون الخط

## Actions

action-new-from-template = جديد من قالب…
action-template-welcome = مخطط الترحيب
action-clear-recent = مسح القائمة
action-export = تصدير…
action-copy-image = نسخ كصورة
action-print = طباعة…
action-page-setup = إعداد الصفحة…
action-open-library = فتح مكتبة…
action-new-library = مكتبة جديدة…
action-add-to-library = إضافة إلى المكتبة…
action-more-shapes = مزيد من الأشكال…
action-search-shapes = البحث عن أشكال
action-next-document = المستند التالي
action-previous-document = المستند السابق
action-find = بحث واستبدال…
action-find-next = بحث عن التالي
action-find-previous = بحث عن السابق
action-edit-data = تحرير البيانات…
action-command-palette = البحث في الأوامر…
action-shortcuts = اختصارات لوحة المفاتيح
action-about = حول Edgewise
action-menu-bar = الانتقال إلى شريط القوائم
action-next-region = الانتقال إلى الجزء التالي من النافذة
action-previous-region = الانتقال إلى الجزء السابق من النافذة
action-panel-shapes = الأشكال
action-panel-format = التنسيق
action-panel-layers = الطبقات
action-panel-outline = البنية
action-panel-navigator = المستكشف
action-panel-console = وحدة التحكم
action-reset-panels = إعادة تعيين اللوحات
action-clear-console = مسح وحدة التحكم
action-rulers = المساطر
action-theme-system = حسب النظام
action-theme-light = السمة الفاتحة
action-theme-dark = السمة الداكنة
action-light-paper = الألوان الأصلية في السمة الداكنة
action-language-system = لغة النظام
action-touch-mode = عناصر تحكم للمس
action-single-document = مستند واحد في كل مرة
action-add-layer = إضافة طبقة
action-duplicate-layer = تكرار الطبقة
action-rename-layer = إعادة تسمية الطبقة…
action-delete-layer = حذف الطبقة
action-raise-layer = رفع الطبقة
action-lower-layer = خفض الطبقة
action-show-layer = إظهار الطبقة أو إخفاؤها
action-lock-layer = قفل الطبقة أو إلغاء قفلها
action-move-to-layer = نقل التحديد إلى هذه الطبقة
action-import = استيراد إلى هذه الصفحة…
action-insert-image = إدراج صورة…
action-replace-image = استبدال الصورة…
action-edit-diagram = تحرير الصفحة بصيغة XML…
action-name-page = إعادة تسمية الصفحة…
action-edit-style = تحرير النمط…
action-edit-link = تحرير الرابط…
action-link-to-page = ربط بصفحة…
action-edit-tooltip = تحرير التلميح…
action-other-font = خط آخر…
action-zoom-50 = نصف الحجم
action-zoom-200 = ضعف الحجم
action-back-to-content = العودة إلى المحتوى

## Status bar and panels

status-shape = { $width } × { $height } عند { $x }، { $y }
status-selected = المحدد: { $count }
console-cell-gone = هذا العنصر غير موجود في هذا المستند.
layer-background = الخلفية
layer-numbered = الطبقة { $number }
layer-copy = نسخة من { $name }
layer-rename-title = إعادة تسمية الطبقة
outline-shape = شكل
outline-image = صورة
outline-group = مجموعة
outline-edge = خط
outline-connection = من { $source } إلى { $target }
find-place = { $place } من { $count }
find-count =
    { $count ->
        [0] لا نتائج
        [one] نتيجة واحدة
        [two] نتيجتان
        [few] { $count } نتائج
       *[other] { $count } نتيجة
    }
find-replaced =
    { $count ->
        [zero] لم تتغير أي تسمية
        [one] تم تغيير تسمية واحدة
        [two] تم تغيير تسميتين
        [few] تم تغيير { $count } تسميات
       *[other] تم تغيير { $count } تسمية
    }
palette-results = النتائج
palette-choose-title = الأشكال في اللوحة
library-field = المكتبة
library-add-title = إضافة إلى مكتبة
library-open-title = فتح مكتبات أشكال
library-new-title = مكتبة أشكال جديدة
library-none = افتح مكتبة أشكال أو أنشئ واحدة أولاً.
library-remove-title = هل تريد إزالة «{ $name }» من المكتبة؟
library-remove-text = سيغيّر هذا ملف المكتبة، ولا يمكن التراجع عنه.
library-is-diagram = «{ $name }» مخطط وليس مكتبة أشكال، لذلك تُرك كما هو.
library-unreadable = الملف { $file } ليس مكتبة أشكال: { $cause }

## Dialogs

about-version = الإصدار { $version }
about-text = محرر مخططات يعمل دون اتصال للحواسيب المحمولة واللوحية، بموجب ترخيص Apache License 2.0.
about-credits = قوالب الأشكال والقصاصات الفنية من JGraph (CC BY 4.0). الأيقونات من Lucide (ISC). الخطوط Inter وArimo وTinos وCousine خطوط مفتوحة.
edit-style-title = تحرير النمط
edit-link-title = تحرير الرابط
edit-tooltip-title = تحرير التلميح
edit-diagram-title = تحرير الصفحة بصيغة XML
edit-diagram-refused = تتعذر قراءة هذا النص بالكامل: { $cause }
edit-diagram-too-large = الصفحة التي يتجاوز عدد عناصرها { $limit } أكبر من أن تُحرَّر بصيغة XML.
import-title = استيراد مخطط
import-files = المخططات
import-first-page = تم استيراد الصفحة الأولى فقط من أصل { $count }. افتح الملف للوصول إلى البقية.
insert-image-title = إدراج صورة
insert-image-files = الصور
replace-image-title = استبدال الصورة
name-page-title = إعادة تسمية الصفحة
other-font-text = يمكن تحديد أي خط مثبّت على هذا الجهاز.
templates-title = القوالب
templates-create = إنشاء
properties-title = البيانات
properties-label = التسمية
properties-bad-name = لا يصلح «{ $name }» اسمًا لخاصية. ابدأ بحرف ولا تستخدم مسافات.
properties-bad-value = قيمة «{ $name }» مفقودة أو غير مسموح بها.
page-setup-title = إعداد الصفحة
page-paper = الورق
page-orientation = الاتجاه
page-portrait = عمودي
page-landscape = أفقي
paper-a5 = A5 (148 × 210 mm)
paper-a4 = A4 (210 × 297 mm)
paper-a3 = A3 (297 × 420 mm)
paper-a2 = A2 (420 × 594 mm)
paper-letter = US Letter (8.5 × 11 in)
paper-legal = US Legal (8.5 × 14 in)
paper-tabloid = Tabloid (11 × 17 in)
paper-slide = شريحة (16:9)
paper-custom = مخصص
export-title = تصدير
export-accept = تصدير…
export-format = الصيغة
export-format-png = صورة PNG
export-format-svg = صورة SVG
export-format-pdf = مستند PDF
export-format-jpg = صورة JPEG
export-format-html = صفحة ويب بروابط
export-scope = المحتوى
export-scope-page = هذه الصفحة
export-scope-selection = التحديد
export-scope-all = كل الصفحات
export-zoom = التكبير (%)
export-border = الهامش
export-transparent = خلفية شفافة
export-editable = تضمين المخطط لتحريره لاحقًا
export-running = جارٍ تصدير { $name }
export-done =
    { $count ->
        [one] تم تصدير { $name }
        [two] تم تصدير ملفين
        [few] تم تصدير { $count } ملفات
        [many] تم تصدير { $count } ملفًا
       *[other] تم تصدير { $count } ملف
    }
export-replace-title =
    { $count ->
        [one] هل تريد استبدال ملف يحمل اسم صورة إحدى الصفحات؟
        [two] هل تريد استبدال ملفين يحملان اسمي صورتي صفحتين؟
        [few] هل تريد استبدال { $count } ملفات تحمل أسماء صور الصفحات؟
        [many] هل تريد استبدال { $count } ملفًا تحمل أسماء صور الصفحات؟
       *[other] هل تريد استبدال { $count } ملف تحمل أسماء صور الصفحات؟
    }
export-placeholders = أشكال أو صور غير متوفرة صُدّرت كعناصر نائبة: { $count }.
export-too-large = ستكون الصورة { $width } × { $height } بكسل، وهذا كبير جدًا. استخدم تكبيرًا أقل، أو SVG أو PDF.
export-empty = لا يوجد ما يمكن رسمه.
copy-image-done = الصورة في الحافظة.
export-failed = فشل التصدير: { $cause }
print-title = طباعة
print-accept = طباعة…
print-scaling = الحجم
print-fit = ملاءمة كل صفحة في ورقة واحدة
print-actual = الحجم الفعلي على عدة أوراق
print-running = جارٍ التحضير للطباعة
print-too-many = سيتجاوز عدد الأوراق { $limit }. لائم كل صفحة في ورقة واحدة، أو صدّر ملف PDF.

## Faults in configuration files

config-unreadable = تتعذر قراءة { $file }: { $cause }
config-unwritable = تتعذر كتابة { $file }: { $cause }
config-too-large = الملف { $file } أكبر من { $limit } ميغابايت، فتم تخطيه.
config-bad-setting = قيمة الإعداد «{ $name }» غير مسموح بها، فتم تخطيه.
config-bad-language = الملف { $file } ليس في مجلد يحمل اسم لغة، فتم تخطيه.
config-bad-bundle = الملف { $file }، السطر { $line }: هذه الرسالة ليست بصيغة Fluent صالحة، فتم تخطيها.
config-bad-xml = الملف { $file }، السطر { $line }: صياغة XML غير سليمة. تم تخطي الملف.
config-too-deep = الملف { $file }، السطر { $line }: عمق تداخل العناصر يتجاوز { $limit }. تم تخطي الملف.
config-not-a-description = الملف { $file } ليس وصف واجهة يستطيع هذا الإصدار قراءته، فتم تخطيه.
