### Arabic, model-translated from locales/en/plugins.ftl.

## Plugins

action-plugins = الإضافات…
plugins-title = الإضافات
plugins-entry = { $name }، من { $folder }
plugins-none = لا توجد إضافات مثبتة.
plugins-hint = لتثبيت إضافة، ضع مجلدها في { $folder } ثم أعد تشغيل Edgewise.
plugin-skipped = تم تخطي الإضافة { $name }. { $cause }
plugin-fault = { $file }: { $cause }
plugin-too-new = تحتاج إلى إصدار أحدث من Edgewise.
plugin-key-taken = المفتاح «{ $key }» مستخدم بالفعل.
plugin-script-outside = يجب أن يكون البرنامج النصي داخل مجلد الإضافة.

## Scripts

component-shell = سطر الأوامر
action-panel-shell = سطر أوامر البرامج النصية
action-run-script = تشغيل برنامج نصي…
ui-shell-input = برنامج نصي
ui-shell-run = تشغيل
ui-shell-hint = اكتب برنامج Rhai نصيًا واضغط Enter. يضيف Shift+Enter سطرًا، ويلغي التراجع أثر البرنامج.
script-dialog-title = تشغيل برنامج نصي
filter-scripts = برامج Rhai النصية
job-script = جارٍ تشغيل برنامج نصي
script-failed = توقف البرنامج النصي لـ«{ $key }» ولم يغيّر شيئًا. { $cause }
script-at-line = السطر { $line }: { $cause }
script-too-slow =
    { $seconds ->
        [few] استغرق البرنامج النصي أكثر من { $seconds } ثوانٍ.
       *[other] استغرق البرنامج النصي أكثر من { $seconds } ثانية.
    }
script-too-much-memory = يحتاج البرنامج النصي إلى ذاكرة أكبر من المسموح ({ $megabytes } ميغابايت إجمالاً).
script-too-many-cells = أقصى عدد من العناصر يضيفه البرنامج النصي هو { $count }.
script-no-sleep = لا يمكن للبرنامج النصي التوقف مؤقتًا.
script-not-a-cell = يلزم هنا عنصر أو مصفوفة عناصر.
script-not-a-coordinate = لا تصلح «{ $value }» إحداثيًا.
script-page-changed = تغيّرت الصفحة أثناء تشغيل البرنامج النصي، فأُهملت تغييراته.
script-crashed = توقف البرنامج النصي فجأة.
