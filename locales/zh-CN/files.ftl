### Simplified Chinese, model-translated from locales/en/files.ftl.

## The window

window-title = { $name } – Edgewise
window-title-unsaved = • { $name } – Edgewise
untitled-document = 未命名
untitled-numbered = 未命名 { $number }
first-page-name = 第 1 页
shell-failure = 出现问题：{ $reason }
drawing-failure = 无法绘制图表。请检查是否已安装显卡驱动程序（{ $reason }）。
unavailable-clipboard = 无法使用剪贴板。
unavailable-link = 没有应用可以打开此链接。
unavailable-document = 系统未授予对该文档的访问权限。
unavailable-printing = 无法显示打印对话框。

## Opening, saving and closing

action-new = 新建
action-open = 打开…
action-open-recent = 打开最近的文件
action-save = 保存
action-save-as = 另存为…
action-close = 关闭
action-quit = 退出
open-dialog-title = 打开图表
save-dialog-title = 保存图表
filter-diagrams = 图表
filter-all = 所有文件
job-opening = 正在打开 { $name }
job-saving = 正在保存 { $name }
open-failed = 无法打开 { $name }：{ $reason }。
save-failed-title = 图表未保存
save-failed = 无法保存 { $name }：{ $reason }。文件保持原样，您的内容仍处于打开状态。
save-failed-document = 无法保存 { $name }：{ $reason }。您的内容仍处于打开状态。
save-elsewhere = 另存为…
save-target-open = { $name } 已在标签页中打开。请将其关闭，或选择其他名称。
replace-file-title = 替换“{ $name }”？
backup-kept = 原文件需要修复，其副本已保留为 { $name }。
unsaved-title = 保存对 { $name } 的更改？
unsaved-text = 如果不保存，更改将会丢失。
unsaved-save = 保存
unsaved-discard = 不保存
file-empty = { $name } 是空文件。
file-repaired = { $name } 需要修复。
file-partly-lost = { $name } 已损坏，部分内容无法读取。
file-repaired-detail = 保存之前文件保持原样，保存时会保留一份副本。
show-repairs = 显示详情

## Recovery

action-recover = 恢复未保存的内容
job-recovering = 正在查找未保存的内容
nothing-to-recover = 没有可恢复的未保存内容。
recovery-title = 恢复未保存的内容？
recovery-text =
    { $count ->
        [1] Edgewise 未正常关闭，已保留您对 { $names } 的更改。
       *[other] Edgewise 未正常关闭，已保留您对 { $count } 个图表的更改：{ $names }。
    }
recovery-accept = 恢复
recovery-later = 稍后
recovery-discard = 放弃
recovery-incomplete = 恢复数据已损坏，最近的更改可能缺失。
journal-failed = 无法写入恢复数据，请尽快保存（{ $reason }）。
journal-unreadable = 无法读取 { $path } 中的恢复数据，已保持原样（{ $reason }）。

## Earlier versions

action-version-history = 版本历史…
action-revert = 还原到已保存版本
versions-title = 版本历史
versions-list = 此文件先前保存的版本
versions-none = 此文件还没有先前保存的版本。
versions-restore = 还原
versions-compare = 比较
versions-open-copy = 打开副本
versions-open-latest = 打开上次保存的版本
versions-available = 有先前保存的版本可用。
version-restored = 已还原先前的版本。可通过撤销取消。
version-copy-name = { $name }（先前版本）
version-detail = 第 { $number } 版，{ $kilobytes } kB
age-now = 刚刚
age-seconds = { $count } 秒前
age-minutes = { $count } 分钟前
age-hours = { $count } 小时前
age-days = { $count } 天前

## Outside changes and comparing

job-reading-changes = 正在读取 { $name } 的更改
outside-reloaded = { $name } 在 Edgewise 之外被更改，已重新加载。
outside-merged = { $name } 的外部更改已与您的更改合并。可通过撤销取消。
outside-missing = { $name } 已被移动或删除。
outside-unreadable = { $name } 在 Edgewise 之外被清空或损坏。
outside-kept = 您的副本仍处于打开状态。保存即可重新写入文件。
conflicts-banner = { $name } 有 { $count } 处外部更改与您的更改冲突。
conflicts-detail = 目前显示的是您的更改，其他更改保留在版本历史中。
conflicts-choose = 选择…
conflicts-keep-mine = 保留我的
conflicts-take-theirs = 采用对方的
conflicts-title = 为每处冲突选择一方
conflicts-apply = 应用
conflicts-more = 其余 { $count } 处冲突
conflict-of-field = { $subject }：{ $field }
conflict-mine = 我的：{ $value }
conflict-theirs = 对方的：{ $value }
conflict-both = 两者都保留
conflict-absent = 未设置
conflict-deleted = 已删除
conflict-kept = 已保留
conflict-their-version = 与文件中一致
conflict-my-version = 与我的一致
action-compare-saved = 与已保存版本比较
action-compare-file = 与文件比较…
compare-dialog-title = 选择比较对象
job-comparing = 正在比较
compare-added = 已添加：{ $cell }
compare-removed = 已移除：{ $cell }
compare-moved = 已移动：{ $cell }
compare-changed = 已更改：{ $cell }（{ $fields }）
compare-close = 关闭比较
compare-same = 没有差异。
compare-name = { $name } 中的更改
compare-summary = 添加：{ $added }（绿色）。移除：{ $removed }（红色）。移动：{ $moved }（蓝色）。更改：{ $changed }（琥珀色）。

## Why a file cannot be read or written

reason-not-found = 文件不存在
reason-not-readable = 您没有读取权限
reason-all-zero = 文件只含零字节，通常由崩溃或同步失败造成
reason-web-page = 这是不含图表的网页，可能是误存的登录页面
reason-plain-picture = 此 { $format } 图片中不含图表
reason-other-format = 这是 { $format } 文件，不是图表
reason-not-a-diagram = 文件中不含图表
reason-damaged = 文件损坏严重，无法读取
reason-past-limit = { $limit }超出上限（{ $maximum }）
reason-disk-full = 磁盘已满
reason-read-only = 文件或其文件夹为只读
reason-no-folder = 其文件夹不存在
reason-is-a-folder = 这是一个文件夹
reason-bad-name = 名称过长或在该位置不允许使用
reason-too-large = 对此设备而言过大
reason-in-use = 另一个程序正在使用它
reason-out-of-reach = 无法连接其所在的驱动器或服务
reason-system = 系统报告“{ $detail }”
reason-fault = Edgewise 发生内部错误
reason-no-picture = 无法绘制其图片
reason-newer = 它由更新版本的 Edgewise 写入
reason-would-overwrite-picture = 这是不含图表的图片，保存会将其破坏
reason-one-page-only = maxGraph 文件只能包含一个页面
limit-file-size = 文件字节数
limit-inflated-size = 解压后的字节数
limit-pages = 页面数
limit-cells = 元素数
limit-markup = 额外标记的数量
limit-xml-nesting = XML 嵌套深度
limit-group-nesting = 组合嵌套深度
limit-wrapping = 嵌套编码层数
limit-coordinate = 坐标大小

## Repairs

repair-at = { $place }：{ $repair }
place-within = { $outer }，{ $inner }
place-page = 页面 { $page }
place-line = 第 { $line } 行
place-cell = 元素“{ $id }”
repair-empty-file = 文件为空，因此作为新图表打开
repair-missing-terminal = 连线的端点“{ $id }”不存在，因此该端悬空
repair-other-diagrams = 网页中还有其他图表（{ $count }）；仅打开第一个
repair-guessed-encoding = 文本不是 UTF-8，已按 Windows-1252 读取；请检查带重音的字母是否正确
repair-bad-characters = 无效字符已被替换或丢弃
repair-cut-off = 文件在此处被截断；之前的完整元素均已保留，之后的内容已丢失
repair-incomplete-cell = 该元素不完整，已略去
repair-damaged-data = 压缩数据已损坏；可读取的部分已保留，其余已丢失
repair-stray-text = 已忽略多余文本“{ $text }”
repair-stray-tag = 已忽略位置错误的 <{ $name }> 标记
repair-unclosed = <{ $name }> 未闭合
repair-bad-attributes = 已修正 <{ $name }> 的属性
repair-repeated-attribute = 属性 { $name } 重复；以第一个为准
repair-bare-ampersand = 单独的 & 已按文本读取
repair-html-entity = HTML 实体 &{ $name }; 已按对应字符读取
repair-unknown-entity = 实体 &{ $name }; 保留为文本
repair-raw-markup = 值中未转义的 < 已按文本读取
repair-missing-element = 已补上缺失的 <{ $name }> 元素
repair-missing-role = 已补上缺失的 as="{ $name }"
repair-loose-waypoint = <Array> 之外的点已按路径点读取
repair-nested-cell = 该元素写在另一个元素内部，已移出
repair-bad-number = { $name }="{ $text }" 不是数字，已按 0 读取
repair-mended-number = { $name }="{ $text }" 已按 { $number } 读取
repair-duplicate-id = 前面的元素已使用此 ID，因此改为“{ $id }”
repair-duplicate-page-id = 前面的页面已使用此 ID，因此改为“{ $id }”
repair-missing-root = 已添加缺失的根元素
repair-root-with-parent = 根元素不能有父级，已去除其父级
repair-missing-layer = 已添加缺失的图层
repair-no-parent = 没有父级，已放入“{ $id }”
repair-unknown-parent = 其父级“{ $missing }”不存在，已放入“{ $id }”
repair-parent-cycle = 它是自身的祖先，已放入“{ $id }”
repair-more-repairs = 还有未列出的修复（{ $count }）

absent-shape = 图形“{ $name }”缺失或已损坏，显示为占位符。保存时保持不变。
absent-picture = 图片“{ $name }”缺失或已损坏，显示为占位符。保存时保持不变。
remote-picture = 图片“{ $name }”位于网络上，而 Edgewise 从不使用网络。保存时保持不变。
