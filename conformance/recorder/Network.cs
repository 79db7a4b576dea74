using System.Net;
using System.Net.Mail;
using System.Net.Sockets;
using System.Runtime.Serialization;
using System.Text;
using System.Text.RegularExpressions;
using log4net.Appender;

namespace Recorder;

/// <summary>Stand-ins for mail, UDP, TCP and name look-up. The sockets that they hand out are empty shells.</summary>
public static class Network
{
    const int LargestDatagram = 65507;
    static readonly HashSet<object> senders = new();
    static readonly HashSet<Socket> listenersWithClient = new();

    internal static void EndProcess()
    {
        foreach (var sender in senders) Invoke(sender, "Close", 0);
        senders.Clear();
        listenersWithClient.Clear();
    }

    #pragma warning disable SYSLIB0050 // The replacement for FormatterServices is missing from .NET Framework.
    internal static T Shell<T>()
    {
        var shell = FormatterServices.GetUninitializedObject(typeof(T));
        GC.SuppressFinalize(shell);
        return (T)shell;
    }

    static object Invoke(object target, string method, params object[] arguments) => target.GetType().GetMethod(method).Invoke(target, arguments);

    /// <summary>Waits for log4net 3's sending thread, so that the order of deliveries repeats.</summary>
    [Replaces("BackgroundSender`1::TryEnqueue")]
    public static bool EnqueueAndWait(object sender, object item, int timeout)
    {
        senders.Add(sender);
        var accepted = (bool)Invoke(sender, "TryEnqueue", item, timeout);
        Invoke(sender, "Flush", 10_000);
        return accepted;
    }

    [Replaces("BackgroundSender`1::Dispose")]
    public static void Forget(object sender)
    {
        senders.Remove(sender);
        Invoke(sender, "Dispose");
    }

    [Replaces("TaskScheduler::get_Default")] public static TaskScheduler Scheduler() => new InlineScheduler();

    [Replaces("ThreadPool::QueueUserWorkItem")]
    public static bool RunNow(WaitCallback work, object state)
    {
        work(state);
        return true;
    }

    [Replaces("Dns::GetHostEntry")] public static IPHostEntry Resolve(string name) => new() { AddressList = [IPAddress.Loopback] };
    [Replaces("Dns::GetHostEntryAsync")] public static Task<IPHostEntry> ResolveAsync(string name) => Task.FromResult(Resolve(name));

    [Replaces("SmtpClient::Send")]
    public static void SendMail(SmtpClient client, MailMessage message)
    {
        if (string.IsNullOrEmpty(client.Host)) throw new InvalidOperationException("No SMTP host is set.");
        var appender = Outputs.Appender; // Not every build has the type SmtpAppender.
        string Setting(string name) => (string)appender.GetType().GetProperty(name).GetValue(appender) ?? "";
        Outputs.Mail.Add(new { appender = appender.Name, to = Setting("To"), from = Setting("From"), subject = message.Subject ?? "", body = message.Body });
    }

    [Replaces("File::CreateText")] public static StreamWriter PickupFile(string path) => PickupFile(path, false, new UTF8Encoding(false, true));

    [Replaces("StreamWriter::.ctor")]
    public static StreamWriter PickupFile(string path, bool append, Encoding encoding) => new(new TextSink(text =>
    {
        var parts = Regex.Match(text, @"^To: (.*?)\r?\nFrom: (.*?)\r?\nSubject: (.*?)\r?\n(?:Date: [^\n]*\n)?\r?\n(.*)\z", RegexOptions.Singleline).Groups;
        Outputs.Mail.Add(new { appender = Outputs.Appender.Name, to = parts[1].Value, from = parts[2].Value, subject = parts[3].Value, body = parts[4].Value });
    }), encoding);

    [Replaces("UdpClient::.ctor")] public static UdpClient NewUdp(AddressFamily family) => Shell<UdpClient>();
    [Replaces("UdpClient::.ctor")] public static UdpClient NewUdp(int port, AddressFamily family) => Shell<UdpClient>();
    [Replaces("UdpClient::Connect")] public static void Connect(UdpClient client, IPAddress address, int port) { }

    [Replaces("UdpClient::Send")]
    public static int SendUdp(UdpClient client, byte[] bytes, int count, IPEndPoint target)
    {
        if (client == null) throw new NullReferenceException();
        if (count > LargestDatagram) throw new SocketException((int)SocketError.MessageSize);
        var appender = (UdpAppender)Outputs.Appender;
        Outputs.Datagrams.Add(new { appender = appender.Name, text = appender.Encoding.GetString(bytes, 0, count) });
        return count;
    }

    [Replaces("UdpClient::SendAsync")]
    public static Task<int> SendUdpAsync(UdpClient client, byte[] bytes, int count, IPEndPoint target) => Task.FromResult(SendUdp(client, bytes, count, target));

    [Replaces("UdpClient::SendAsync")] public static Task<int> SendUdpAsync(UdpClient client, byte[] bytes, int count) => SendUdpAsync(client, bytes, count, null);

    [Replaces("UdpClient::Close"), Replaces("UdpClient::Dispose"), Replaces("Socket::Close"), Replaces("Socket::Dispose")]
    public static void Close(object socket) { }

    [Replaces("Socket::.ctor")] public static Socket NewSocket(AddressFamily family, SocketType type, ProtocolType protocol) => Shell<Socket>();
    [Replaces("Socket::Bind")] public static void Bind(Socket socket, EndPoint address) { }
    [Replaces("Socket::Listen"), Replaces("Socket::set_SendTimeout")] public static void SetLimit(Socket socket, int limit) { }
    [Replaces("Socket::Shutdown")] public static void Shutdown(Socket socket, SocketShutdown how) { }
    [Replaces("Socket::get_RemoteEndPoint")] public static EndPoint Peer(Socket socket) => new IPEndPoint(IPAddress.Loopback, 0);
    [Replaces("Socket::EndAccept")] public static Socket EndAccept(Socket listener, IAsyncResult accepted) => Shell<Socket>();

    /// <summary>The first text is the greeting, which answers the recorder's own client and no event.</summary>
    [Replaces("NetworkStream::.ctor")]
    public static Stream ClientStream(Socket socket)
    {
        var greeted = false;
        return new TextSink(text =>
        {
            if (greeted) Outputs.Send(text);
            greeted = true;
        });
    }

    /// <summary>One client connects at once, and no other ever does.</summary>
    [Replaces("SocketTaskExtensions::AcceptAsync")]
    public static Task<Socket> Accept(Socket listener) =>
        listenersWithClient.Add(listener) ? Task.FromResult(Shell<Socket>()) : new TaskCompletionSource<Socket>().Task;

    [Replaces("Socket::BeginAccept")]
    public static IAsyncResult BeginAccept(Socket listener, AsyncCallback callback, object state)
    {
        var accepted = new TaskCompletionSource<bool>(state);
        if (!listenersWithClient.Add(listener)) return accepted.Task;
        accepted.SetResult(true);
        callback(accepted.Task);
        return accepted.Task;
    }

    sealed class InlineScheduler : TaskScheduler
    {
        protected override void QueueTask(Task task) => TryExecuteTask(task);
        protected override bool TryExecuteTaskInline(Task task, bool wasQueued) => TryExecuteTask(task);
        protected override IEnumerable<Task> GetScheduledTasks() => [];
    }
}
