### Arabic, model-translated from locales/en/files.ftl.

## The window

window-title = { $name } – Edgewise
window-title-unsaved = • { $name } – Edgewise
untitled-document = بلا عنوان
untitled-numbered = بلا عنوان { $number }
first-page-name = صفحة-1
shell-failure = حدث خطأ: { $reason }
drawing-failure = يتعذر رسم المخطط. تحقق من تثبيت برنامج تشغيل الرسومات ({ $reason }).
unavailable-clipboard = يتعذر استخدام الحافظة.
unavailable-link = لا يوجد تطبيق يمكنه فتح هذا الرابط.
unavailable-document = لم يمنح النظام إذن الوصول إلى المستند.
unavailable-printing = يتعذر عرض مربع حوار الطباعة.

## Opening, saving and closing

action-new = جديد
action-open = فتح…
action-open-recent = الملفات الأخيرة
action-save = حفظ
action-save-as = حفظ باسم…
action-close = إغلاق
action-quit = إنهاء
open-dialog-title = فتح مخطط
save-dialog-title = حفظ المخطط
filter-diagrams = المخططات
filter-all = كل الملفات
job-opening = جارٍ فتح { $name }
job-saving = جارٍ حفظ { $name }
open-failed = يتعذر فتح { $name }: { $reason }.
save-failed-title = لم يُحفظ المخطط
save-failed = يتعذر حفظ { $name }: { $reason }. بقي الملف كما كان، وما زال عملك مفتوحًا.
save-failed-document = يتعذر حفظ { $name }: { $reason }. ما زال عملك مفتوحًا.
save-elsewhere = حفظ باسم…
save-target-open = { $name } مفتوح في علامة تبويب. أغلقها أو اختر اسمًا آخر.
replace-file-title = هل تريد استبدال «{ $name }»؟
backup-kept = احتاج الأصل إلى إصلاح، فحُفظت نسخة منه باسم { $name }.
unsaved-title = هل تريد حفظ التغييرات في { $name }؟
unsaved-text = ستفقد تغييراتك إن لم تحفظها.
unsaved-save = حفظ
unsaved-discard = عدم الحفظ
file-empty = الملف { $name } فارغ.
file-repaired = احتاج { $name } إلى إصلاح.
file-partly-lost = الملف { $name } تالف، وتعذرت قراءة جزء منه.
file-repaired-detail = يبقى الملف كما هو حتى تحفظ، وعندها يُحتفظ بنسخة منه.
show-repairs = إظهار التفاصيل

## Recovery

action-recover = استرداد العمل غير المحفوظ
job-recovering = جارٍ البحث عن عمل غير محفوظ
nothing-to-recover = لا يوجد عمل غير محفوظ لاسترداده.
recovery-title = هل تريد استرداد العمل غير المحفوظ؟
recovery-text =
    { $count ->
        [one] لم يُغلق Edgewise بشكل طبيعي، واحتفظ بتغييراتك في { $names }.
        [two] لم يُغلق Edgewise بشكل طبيعي، واحتفظ بتغييراتك في مخططين: { $names }.
        [few] لم يُغلق Edgewise بشكل طبيعي، واحتفظ بتغييراتك في { $count } مخططات: { $names }.
        [many] لم يُغلق Edgewise بشكل طبيعي، واحتفظ بتغييراتك في { $count } مخططًا: { $names }.
       *[other] لم يُغلق Edgewise بشكل طبيعي، واحتفظ بتغييراتك في { $count } مخطط: { $names }.
    }
recovery-accept = استرداد
recovery-later = لاحقًا
recovery-discard = تجاهل
recovery-incomplete = بيانات الاسترداد تالفة، وقد تكون آخر التغييرات مفقودة.
journal-failed = تتعذر كتابة بيانات الاسترداد، فاحفظ عملك قريبًا ({ $reason }).
journal-unreadable = تتعذر قراءة بيانات الاسترداد في { $path }، فتُركت كما هي ({ $reason }).

## Earlier versions

action-version-history = سجل الإصدارات…
action-revert = العودة إلى المحفوظ
versions-title = سجل الإصدارات
versions-list = النسخ السابقة من هذا الملف
versions-none = لا توجد نسخ سابقة من هذا الملف بعد.
versions-restore = استعادة
versions-compare = مقارنة
versions-open-copy = فتح نسخة
versions-open-latest = فتح آخر إصدار محفوظ
versions-available = يتوفر إصدار حُفظ سابقًا.
version-restored = تمت استعادة الإصدار السابق. يمكنك التراجع عن ذلك.
version-copy-name = { $name } (إصدار سابق)
version-detail = رقم { $number }، { $kilobytes } كيلوبايت
age-now = الآن
age-seconds =
    { $count ->
        [one] قبل ثانية
        [two] قبل ثانيتين
        [few] قبل { $count } ثوانٍ
       *[other] قبل { $count } ثانية
    }
age-minutes =
    { $count ->
        [one] قبل دقيقة
        [two] قبل دقيقتين
        [few] قبل { $count } دقائق
       *[other] قبل { $count } دقيقة
    }
age-hours =
    { $count ->
        [one] قبل ساعة
        [two] قبل ساعتين
        [few] قبل { $count } ساعات
       *[other] قبل { $count } ساعة
    }
age-days =
    { $count ->
        [one] قبل يوم
        [two] قبل يومين
        [few] قبل { $count } أيام
        [many] قبل { $count } يومًا
       *[other] قبل { $count } يوم
    }

## Outside changes and comparing

job-reading-changes = جارٍ قراءة تغييرات { $name }
outside-reloaded = تغيّر { $name } خارج Edgewise فأعيد تحميله.
outside-merged = دُمجت التغييرات الخارجية في { $name } مع تغييراتك. يمكنك التراجع عنها.
outside-missing = تم نقل { $name } أو حذفه.
outside-unreadable = أُفرغ { $name } أو تلف خارج Edgewise.
outside-kept = ما زالت نسختك مفتوحة. احفظها لكتابة الملف من جديد.
conflicts-banner =
    { $count ->
        [one] يتعارض تغيير خارجي في { $name } مع تغييراتك.
        [two] يتعارض تغييران خارجيان في { $name } مع تغييراتك.
        [few] تتعارض { $count } تغييرات خارجية في { $name } مع تغييراتك.
        [many] يتعارض { $count } تغييرًا خارجيًا في { $name } مع تغييراتك.
       *[other] يتعارض { $count } تغيير خارجي في { $name } مع تغييراتك.
    }
conflicts-detail = تُعرض تغييراتك حاليًا، والأخرى محفوظة في سجل الإصدارات.
conflicts-choose = اختيار…
conflicts-keep-mine = إبقاء تغييراتي
conflicts-take-theirs = اعتماد الخارجية
conflicts-title = اختر طرفًا لكل تعارض
conflicts-apply = تطبيق
conflicts-more = التعارضات الأخرى ({ $count })
conflict-of-field = { $subject }: { $field }
conflict-mine = نسختي: { $value }
conflict-theirs = الخارجية: { $value }
conflict-both = إبقاء الاثنين
conflict-absent = غير معيّن
conflict-deleted = محذوف
conflict-kept = محتفظ به
conflict-their-version = كما في الملف
conflict-my-version = كما هو لديّ
action-compare-saved = مقارنة بالمحفوظ
action-compare-file = مقارنة بملف…
compare-dialog-title = مقارنة مع
job-comparing = جارٍ المقارنة
compare-added = أضيف: { $cell }
compare-removed = أزيل: { $cell }
compare-moved = نُقل: { $cell }
compare-changed = تغيّر: { $cell } ({ $fields })
compare-close = إغلاق المقارنة
compare-same = لا توجد اختلافات.
compare-name = التغييرات في { $name }
compare-summary = المضاف: { $added } (أخضر). المزال: { $removed } (أحمر). المنقول: { $moved } (أزرق). المتغير: { $changed } (كهرماني).

## Why a file cannot be read or written

reason-not-found = الملف غير موجود
reason-not-readable = ليس لديك إذن بقراءته
reason-all-zero = لا يحتوي إلا على بايتات صفرية، كما يحدث بعد عطل أو مزامنة فاشلة
reason-web-page = إنه صفحة ويب بلا مخطط، وربما صفحة تسجيل دخول حُفظت خطأً
reason-plain-picture = صورة { $format } هذه لا تحتوي على مخطط
reason-other-format = إنه ملف { $format } وليس مخططًا
reason-not-a-diagram = لا يحتوي على مخطط
reason-damaged = إنه تالف إلى حد يمنع قراءته
reason-past-limit = يتجاوز الحد الأقصى من حيث { $limit } ({ $maximum })
reason-disk-full = القرص ممتلئ
reason-read-only = الملف أو مجلده للقراءة فقط
reason-no-folder = مجلد الملف غير موجود
reason-is-a-folder = هذا مجلد وليس ملفًا
reason-bad-name = الاسم طويل جدًا أو غير مسموح به هناك
reason-too-large = الملف أكبر مما يحتمله هذا الجهاز
reason-in-use = برنامج آخر يستخدم الملف
reason-out-of-reach = يتعذر الوصول إلى محرك الأقراص أو الخدمة التي تحتويه
reason-system = أبلغ النظام عن «{ $detail }»
reason-fault = حدث خطأ داخلي في Edgewise
reason-no-picture = يتعذر رسم صورته
reason-newer = كتبها إصدار أحدث من Edgewise
reason-would-overwrite-picture = إنه صورة بلا مخطط، والحفظ سيتلفها
reason-one-page-only = ملف maxGraph لا يتسع إلا لصفحة واحدة
limit-file-size = حجم الملف بالبايت
limit-inflated-size = الحجم بعد فك الضغط بالبايت
limit-pages = عدد الصفحات
limit-cells = عدد العناصر
limit-markup = مقدار الترميز الإضافي
limit-xml-nesting = عمق تداخل XML
limit-group-nesting = عمق تداخل المجموعات
limit-wrapping = عدد الترميزات المتداخلة
limit-coordinate = قيمة الإحداثي

## Repairs

repair-at = { $place }: { $repair }
place-within = { $outer }، { $inner }
place-page = الصفحة { $page }
place-line = السطر { $line }
place-cell = العنصر «{ $id }»
repair-empty-file = الملف فارغ، لذا يُفتح كمخطط جديد
repair-missing-terminal = تنتهي الوصلة عند «{ $id }» وهو غير موجود، فبقي ذلك الطرف حرًا
repair-other-diagrams = تحتوي صفحة الويب على مخططات أخرى ({ $count })؛ يُفتح الأول فقط
repair-guessed-encoding = النص ليس بترميز UTF-8 وقُرئ بترميز Windows-1252؛ تحقق من سلامة الحروف
repair-bad-characters = استُبدلت أحرف غير صالحة أو حُذفت
repair-cut-off = الملف مقطوع هنا؛ احتُفظ بكل عنصر كامل قبله، وفُقد ما بعده
repair-incomplete-cell = العنصر غير مكتمل فاستُبعد
repair-damaged-data = البيانات المضغوطة تالفة؛ احتُفظ بما أمكنت قراءته وفُقد الباقي
repair-stray-text = تم تجاهل النص الشارد «{ $text }»
repair-stray-tag = تم تجاهل وسم <{ $name }> في غير موضعه
repair-unclosed = لم يُغلق الوسم <{ $name }>
repair-bad-attributes = أُصلحت سمات <{ $name }>
repair-repeated-attribute = السمة { $name } مكررة؛ اعتُمدت الأولى
repair-bare-ampersand = قُرئت علامة & منفردة كنص
repair-html-entity = قُرئ كيان HTML &{ $name }; كالحرف الذي يمثله
repair-unknown-entity = يبقى الكيان &{ $name }; نصًا
repair-raw-markup = قُرئت علامة < داخل قيمة كنص
repair-missing-element = أضيف عنصر <{ $name }> المفقود
repair-missing-role = أضيفت السمة المفقودة as="{ $name }"
repair-loose-waypoint = قُرئت نقطة خارج <Array> كنقطة مسار
repair-nested-cell = كُتب العنصر داخل عنصر آخر فأُخرج منه
repair-bad-number = القيمة { $name }="{ $text }" ليست عددًا وقُرئت 0
repair-mended-number = قُرئت القيمة { $name }="{ $text }" على أنها { $number }
repair-duplicate-id = لعنصر سابق المعرّف نفسه، فأصبح هذا «{ $id }»
repair-duplicate-page-id = لصفحة سابقة المعرّف نفسه، فأصبحت هذه «{ $id }»
repair-missing-root = أضيف العنصر الجذر المفقود
repair-root-with-parent = لا يكون للجذر أصل، فأزيل أصله
repair-missing-layer = أضيفت الطبقة المفقودة
repair-no-parent = ليس له أصل فوُضع في «{ $id }»
repair-unknown-parent = أصله «{ $missing }» غير موجود فوُضع في «{ $id }»
repair-parent-cycle = كان أصلاً لنفسه فوُضع في «{ $id }»
repair-more-repairs = توجد إصلاحات أخرى غير مدرجة ({ $count })

absent-shape = الشكل «{ $name }» مفقود أو تالف، ويظهر كعنصر نائب. يُحفظ دون تغيير.
absent-picture = الصورة «{ $name }» مفقودة أو تالفة، وتظهر كعنصر نائب. تُحفظ دون تغيير.
remote-picture = الصورة «{ $name }» على الشبكة، وEdgewise لا يستخدمها أبدًا. تُحفظ دون تغيير.
