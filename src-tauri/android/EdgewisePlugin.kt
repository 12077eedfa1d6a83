// The Android half of src/mobile/android.rs.
package org.edgewise.editor

import android.app.Activity
import android.content.Intent
import android.net.Uri
import android.print.PrintManager
import androidx.activity.result.ActivityResult
import androidx.appcompat.app.AppCompatActivity
import app.tauri.annotation.ActivityCallback
import app.tauri.annotation.Command
import app.tauri.annotation.InvokeArg
import app.tauri.annotation.TauriPlugin
import app.tauri.plugin.Invoke
import app.tauri.plugin.JSArray
import app.tauri.plugin.JSObject
import app.tauri.plugin.Plugin
import java.io.File
import kotlin.concurrent.thread

@InvokeArg
class PickArguments {
    /** The suggested name of a document to make. With none, documents are opened. */
    var name: String? = null
    var many: Boolean = false
    var folder: Boolean = false
}

@InvokeArg
class UriArguments {
    var uri: String = ""
    var file: String = ""
    var name: String = ""
    var limit: Long = 0
}

@TauriPlugin
class EdgewisePlugin(first: Activity) : Plugin(first) {
    /** The plugin outlives an activity that is recreated. */
    private var activity = first as MainActivity
    private var fullScreen = false
    private val documents = Documents(first.applicationContext.contentResolver)

    override fun onResume(activity: AppCompatActivity) {
        this.activity = activity as MainActivity
        activity.setFullScreen(fullScreen)
    }

    // Tauri's own dialog asks for content, which gives a document that cannot be written back.
    @Command
    fun pick(invoke: Invoke) {
        val arguments = invoke.parseArgs(PickArguments::class.java)
        val action = if (arguments.name == null) Intent.ACTION_OPEN_DOCUMENT else Intent.ACTION_CREATE_DOCUMENT
        // Android knows no type for .drawio, so a filter would hide those files.
        val document = Intent(action).addCategory(Intent.CATEGORY_OPENABLE).setType("*/*")
            .putExtra(Intent.EXTRA_TITLE, arguments.name)
            .putExtra(Intent.EXTRA_ALLOW_MULTIPLE, arguments.many)
        val intent = if (arguments.folder) Intent(Intent.ACTION_OPEN_DOCUMENT_TREE) else document
        startActivityForResult(invoke, intent, "picked")
    }

    @ActivityCallback
    fun picked(invoke: Invoke, result: ActivityResult) {
        val data = result.data.takeIf { result.resultCode == Activity.RESULT_OK }
        val uris = data?.clipData?.let { clip -> List(clip.itemCount) { clip.getItemAt(it).uri } }
            ?: listOfNotNull(data?.data)
        invoke.resolve(JSObject().put("uris", JSArray(uris.map(Uri::toString))))
    }

    @Command
    fun keep(invoke: Invoke) = inBackground(invoke, writing = false) { uri, answer ->
        answer.put("name", documents.keep(uri))
    }

    @Command
    fun download(invoke: Invoke) = inBackground(invoke, writing = false) { uri, _ ->
        documents.download(uri, File(file), limit)
    }

    @Command
    fun upload(invoke: Invoke) = inBackground(invoke, writing = true) { uri, _ -> documents.upload(File(file), uri) }

    @Command
    fun add(invoke: Invoke) = inBackground(invoke, writing = true) { uri, _ -> documents.add(File(file), uri, name) }

    /** Commands arrive on the main thread, which must never wait for a provider. */
    private fun inBackground(invoke: Invoke, writing: Boolean, work: UriArguments.(Uri, JSObject) -> Unit) {
        val arguments = invoke.parseArgs(UriArguments::class.java)
        val uri = Uri.parse(arguments.uri)
        thread {
            try {
                invoke.resolve(JSObject().also { arguments.work(uri, it) })
            } catch (error: Exception) {
                invoke.reject(error.toString(), documents.classify(error, uri, writing))
            }
        }
    }

    @Command
    fun openLink(invoke: Invoke) {
        activity.startActivity(Intent(Intent.ACTION_VIEW, Uri.parse(invoke.parseArgs(UriArguments::class.java).uri)))
        invoke.resolve()
    }

    @Command
    fun enterFullScreen(invoke: Invoke) = showFullScreen(invoke, true)

    @Command
    fun leaveFullScreen(invoke: Invoke) = showFullScreen(invoke, false)

    private fun showFullScreen(invoke: Invoke, on: Boolean) {
        fullScreen = on
        activity.setFullScreen(on)
        invoke.resolve()
    }

    @Command
    fun print(invoke: Invoke) {
        val job = "Edgewise"
        val pages = checkNotNull(activity.page).createPrintDocumentAdapter(job)
        checkNotNull(activity.getSystemService(PrintManager::class.java)).print(job, pages, null)
        invoke.resolve()
    }
}
