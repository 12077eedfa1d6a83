### Arabic, model-translated from locales/en/layout.ftl.

## Layouts

menu-layout = التخطيط
action-layout-hierarchical = تدفق إلى الأسفل
action-layout-hierarchical-right = تدفق إلى اليمين
action-layout-tree = شجرة
action-layout-compact-tree = شجرة مدمجة
action-layout-radial-tree = شجرة شعاعية
action-layout-organic = عضوي
action-layout-fast-organic = عضوي سريع
action-layout-self-organizing = خريطة ذاتية التنظيم
action-layout-circle = دائرة
action-layout-grid = صفوف وأعمدة
action-layout-stack = تكديس
action-layout-parallel-edges = مباعدة الوصلات المتوازية
action-layout-route = توجيه حول الأشكال
action-live-routing = توجيه أثناء التحرير
action-layout-options = تخطيط مع خيارات…
action-layout-again = تكرار آخر تخطيط
action-same-rank = الإبقاء في مستوى واحد
layout-title = التخطيط
layout-algorithm = النوع
layout-hierarchical = تدفق
layout-direction = الاتجاه
layout-direction-down = للأسفل
layout-direction-right = لليمين
layout-direction-up = للأعلى
layout-direction-left = لليسار
layout-spacing = المسافة بين الأشكال
layout-level-spacing = المسافة بين المستويات
layout-edges = الوصلات
layout-edges-auto = تلقائي
layout-edges-straight = مستقيم
layout-edges-curved = منحنية
layout-edges-orthogonal = زوايا قائمة حول الأشكال
layout-columns = الأعمدة (0 للتلقائي)
layout-seed = التنويع
layout-unconnected = نقل الأشكال غير المتصلة
layout-snap = محاذاة إلى الشبكة
layout-running = جارٍ التخطيط
layout-too-large = هذا الرسم البياني أكبر من أن يُخطط كتدفق. جرّب «عضوي سريع».
layout-nothing = لا توجد أشكال لتخطيطها.

## Analysis

action-select-neighbours = تحديد الأشكال المجاورة
action-select-component = تحديد كل المتصل
action-select-tree = تحديد الشجرة الفرعية
action-select-shortest-path = تحديد أقصر مسار
action-select-spanning-tree = تحديد الشجرة الممتدة
analysis-no-path = لا يوجد مسار يصل بين هذين الشكلين.

## Files of other graph tools

action-import-graph = استيراد رسم بياني…
action-insert-graph = رسم بياني من نص…
action-export-graph = تصدير رسم بياني…
graph-import-title = استيراد رسم بياني
graph-export-title = تصدير رسم بياني
graph-insert-title = رسم بياني من نص
graph-insert = إدراج
graph-export = تصدير
graph-format = التنسيق
graph-text = نص
graph-files = DOT وGraphML وGXL وCSV وMermaid
graph-importing = جارٍ استيراد { $name }
graph-exporting = جارٍ تصدير { $name }
graph-exported = تم تصدير { $name }
graph-export-failed = تعذرت كتابة { $name }. { $reason }
graph-unknown-format = لا ينتهي الاسم { $name } بأحد الامتدادات dot أو gv أو graphml أو gxl أو csv أو tsv أو mmd أو mermaid.
graph-empty = لا يحتوي { $name } على أشكال.
graph-guessed-encoding = الملف { $name }، السطر { $line }: النص ليس بترميز UTF-8 وقُرئ بترميز Windows-1252.
graph-refused = { $name }، السطر { $line }: { $fault }
graph-unexpected = لا يُتوقع «{ $text }» هنا.
graph-unclosed = لم يُغلق «{ $text }».
graph-truncated = ينتهي النص قبل اكتماله.
graph-not-this-format = هذا ليس { $text }.
graph-missing = العنصر «{ $text }» مفقود.
graph-not-a-number = القيمة «{ $text }» ليست عددًا.
graph-duplicate-id = المعرّف «{ $text }» مستخدم مرتين.
graph-no-header = لا يوجد صف يسمّي الأعمدة. أضف صفًا فيه «source» و«target»، أو «id».
graph-too-many-values = قيم الصف أكثر من الأعمدة.
graph-too-deep = عمق تداخل المجموعات يتجاوز { $count }.
graph-too-many-edges = عدد الوصلات يتجاوز { $count }.

## Scripts

script-unknown-choice = ليس «{ $name }» من بين: { $choices }.
script-not-a-vertex = يتطلب هذا شكلاً ظاهرًا.
