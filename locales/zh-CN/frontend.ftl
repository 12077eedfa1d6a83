### Simplified Chinese, model-translated from locales/en/frontend.ftl.

## Words that many parts use

ui-add = 添加
ui-apply = 应用
ui-cancel = 取消
ui-clear = 清除
ui-close = 关闭
ui-done = 完成
ui-hide = 隐藏
ui-lock = 锁定
ui-mixed = 混合
ui-more = 更多
ui-name = 名称
ui-no-results = 未找到结果
ui-none = 无
ui-other = 其他
ui-remove = 移除
ui-replace = 替换
ui-show = 显示
ui-unlock = 解锁

## Parts of the window

ui-canvas = 图表
ui-documents = 文档
ui-label = 标签
ui-menu = 菜单
ui-search-commands = 搜索命令
ui-selection = 所选内容
ui-shortcuts = 键盘快捷键
ui-toolbar = 工具栏
ui-tools = 工具
ui-unsaved = 未保存
ui-new-property = 新属性的名称

## Legends of keys

ui-key-ctrl = Ctrl
ui-key-alt = Alt
ui-key-shift = Shift
ui-key-delete = Del
ui-key-escape = Esc
ui-key-enter = Enter
ui-key-space = 空格
ui-key-pageup = PgUp
ui-key-pagedown = PgDn

## Shape palette

ui-libraries = 图形库
ui-library-empty = 选择图形，然后点选“添加到图形库”。
ui-search-shapes = 搜索图形
ui-loading = 正在加载…

## Console

ui-console-empty = 没有错误或警告。
ui-error = 错误
ui-warning = 警告
ui-info = 提示
ui-show-cell = 在图表中显示

## Find and replace

ui-find = 查找
ui-replace-with = 替换为
ui-replace-all = 全部替换
ui-match-case = 区分大小写
ui-whole-words = 全字匹配
ui-all-pages = 所有页面

## Format panel

ui-view = 视图
ui-page = 页面
ui-grid-size = 网格大小
ui-background = 背景
ui-format-hint = 选择图形或线条以更改其外观。
ui-style = 样式
ui-fill = 填充
ui-gradient = 渐变
ui-lane-fill = 泳道
ui-direction = 方向
ui-toward-south = 向下
ui-toward-north = 向上
ui-toward-east = 向右
ui-toward-west = 向左
ui-line = 线条
ui-line-pattern = 线型
ui-line-solid = 实线
ui-line-dashed = 虚线
ui-line-dotted = 点线
ui-line-width = 线宽
ui-opacity = 不透明度
ui-rounded = 圆角
ui-shadow = 阴影
ui-sketch = 草图
ui-glass = 玻璃
ui-color-code = 颜色代码
ui-color-custom = 其他颜色
ui-scheme-white = 白色
ui-scheme-grey = 灰色
ui-scheme-blue = 蓝色
ui-scheme-green = 绿色
ui-scheme-yellow = 黄色
ui-scheme-orange = 橙色
ui-scheme-red = 红色
ui-scheme-purple = 紫色
ui-connector = 连接线
ui-route = 走线
ui-route-straight = 直线
ui-route-orthogonal = 正交
ui-route-elbow = 肘形
ui-route-entity = 实体关系
ui-route-isometric = 等轴测
ui-bends = 拐角
ui-bend-sharp = 尖角
ui-bend-rounded = 圆角
ui-bend-curved = 曲线
ui-jumps = 交叉
ui-jump-none = 普通
ui-jump-arc = 弧形
ui-jump-gap = 间隙
ui-line-kind = 线条类型
ui-kind-line = 线条
ui-kind-link = 双线
ui-kind-arrow = 块状箭头
ui-start-size = 起点大小
ui-end-size = 终点大小
ui-line-start = 线条起点
ui-line-end = 线条终点
ui-marker-none = 无
ui-marker-classic = 箭头
ui-marker-open = 开放箭头
ui-marker-block = 三角形
ui-marker-hollow = 空心三角形
ui-marker-dot = 圆点
ui-marker-circle = 圆形
ui-marker-diamond = 菱形
ui-marker-hollow-diamond = 空心菱形
ui-marker-cross = 叉号
ui-marker-one = 一
ui-marker-exactly-one = 有且仅有一个
ui-marker-many = 多
ui-marker-one-or-many = 一或多
ui-marker-zero-or-one = 零或一
ui-marker-zero-or-many = 零或多
ui-arrange = 排列
ui-x = 左
ui-y = 上
ui-width = 宽度
ui-height = 高度
ui-x-short = X
ui-y-short = Y
ui-width-short = 宽
ui-height-short = 高
ui-angle = 角度
ui-keep-ratio = 锁定比例

## Text, in the format panel and over a label

ui-text = 文本
ui-font = 字体
ui-font-size = 字号
ui-bold = 加粗
ui-italic = 斜体
ui-underline = 下划线
ui-strikethrough = 删除线
ui-text-color = 文本颜色
ui-text-background = 文本背景
ui-align-left = 文本左对齐
ui-align-center = 文本居中
ui-align-right = 文本右对齐
ui-align-top = 文本靠上
ui-align-middle = 文本垂直居中
ui-align-bottom = 文本靠下
ui-wrap = 自动换行
ui-vertical = 竖排
ui-padding = 内边距
ui-label-position = 标签位置
ui-position-inside = 内部
ui-position-above = 上方
ui-position-below = 下方
ui-position-left = 左侧
ui-position-right = 右侧
ui-bulleted-list = 项目符号列表
ui-numbered-list = 编号列表
ui-link = 链接
ui-clear-formatting = 清除格式
